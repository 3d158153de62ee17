const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

/** A CSS colour as the red, green and blue that it paints. */
export function rgbOf(colour) {
  canvas.fillStyle = colour;
  canvas.fillRect(0, 0, 1, 1);
  return [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

export function luminanceOf(colour) {
  const [red, green, blue] = rgbOf(colour)
    .map((channel) => channel / 255)
    .map((channel) => (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The contrast ratio of WCAG. */
export function contrastOf(...colours) {
  const [darker, lighter] = colours.map(luminanceOf).sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}
