// Colours that CSS works out from a page's own, so that they follow it with no script. They use the XYZ space, whose
// `y` is the relative luminance from which WCAG takes a contrast ratio.

/** At this luminance black and white have the same contrast. */
const MIDDLE = 0.179;
/** White, in XYZ. */
const WHITE = { x: 0.950456, y: 1, z: 1.089058 };

/** Matches in browsers that can derive one colour from another. */
export const HAS_RELATIVE_COLOURS = '(color: color(from red xyz calc(x * 2) y z))';

function derive(colour: string, channelOf: (name: string, ofWhite: number) => string): string {
  const channels = Object.entries(WHITE).map(([name, ofWhite]) => `calc(${channelOf(name, ofWhite)})`);
  return `color(from color(from ${colour} xyz ${channels.join(' ')}) srgb r g b / 1)`;
}

/** Black or white, whichever has more contrast with `colour`. */
export function blackOrWhiteOn(colour: string): string {
  const isDark = `clamp(0, (${MIDDLE} - y) * 1e6, 1)`;
  return derive(colour, (_name, ofWhite) => `${ofWhite} * ${isDark}`);
}

/**
 * `colour` as text. It is darkened until its luminance is at most `--_ink-max`, or mixed with white until that is at
 * least `--_ink-min`. A colour that reads well already stays as it is.
 */
export function readable(colour: string): string {
  const kept = 'min(1, var(--_ink-max) / max(y, 0.001))';
  const whitened = 'max(0, var(--_ink-min) - y) / max(1 - y, 0.001)';
  return derive(colour, (name, ofWhite) => `${name} * ${kept} + (${ofWhite} - ${name}) * ${whitened}`);
}
