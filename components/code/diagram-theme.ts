// Turns the kit's theme into Mermaid's theme variables.
import { PALETTE_SIZE, plotStyles } from '../chart/plot.styles.js';

type Rgb = [red: number, green: number, blue: number];

/** The token that each of these theme variables takes. */
const TOKENS = {
  bg:
    'background edgeLabelBackground relationLabelBackground altSectionBkgColor sequenceNumberColor ' +
    'pieStrokeColor pieOuterStrokeColor',
  'bg-subtle': 'secondaryColor tertiaryColor noteBkgColor excludeBkgColor',
  'bg-hover': 'primaryColor doneTaskBkgColor',
  text: 'textColor primaryTextColor secondaryTextColor tertiaryTextColor noteTextColor',
  'text-muted': 'lineColor doneTaskBorderColor',
  border: 'noteBorderColor gridColor quadrantInternalBorderStrokeFill quadrantExternalBorderStrokeFill',
  primary: 'primaryBorderColor activeTaskBorderColor quadrantPointFill vertLineColor',
  error: 'critBorderColor todayLineColor',
};

const XY_CHART_TEXT =
  'titleColor dataLabelColor legendTextColor xAxisTitleColor xAxisLabelColor yAxisTitleColor yAxisLabelColor';
const XY_CHART_LINES = 'xAxisTickColor xAxisLineColor yAxisTickColor yAxisLineColor';

/** Mermaid has this many colours for slices and sections. Those past the palette's end are paler shades of it. */
const SERIES_COUNT = 12;
/** The share of a colour, in percent, in its paler shade, and in a fill that ordinary text stands on. */
const PALER = 55;
const TINT = 28;
/** Above this brightness, from 0 to 255, black reads better on a fill than white. */
const BRIGHT = 100;

const hexOf = (colour: Rgb): string => `#${colour.map((part) => part.toString(16).padStart(2, '0')).join('')}`;
const inkOn = ([red, green, blue]: Rgb): string => (0.3 * red + 0.59 * green + 0.11 * blue > BRIGHT ? '#000' : '#fff');

const allOf = (names: string, value: string): Record<string, string> =>
  Object.fromEntries(names.split(' ').map((name) => [name, value]));

/** A canvas cannot resolve `var()` or `light-dark()`, so an element does. Forced colours leave `flood-color` alone. */
function resolvedIn(themed: Element, colour: string): string {
  const probe = themed.appendChild(document.createElement('span'));
  probe.style.floodColor = colour;
  const resolved = getComputedStyle(probe).floodColor;
  probe.remove();
  return resolved;
}

/** Mermaid's colour maths knows few notations, so a canvas turns each colour into the RGB that it has on the background. */
function createConverter(themed: Element): (colour: string) => Rgb {
  const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!canvas) throw new Error('The browser gave no canvas to read the theme’s colours with.');
  const behind = ['Canvas', 'var(--_bg)'].map((colour) => resolvedIn(themed, colour));
  return (colour) => {
    for (const layer of [...behind, resolvedIn(themed, colour)]) {
      canvas.fillStyle = layer;
      canvas.fillRect(0, 0, 1, 1);
    }
    const [red = 0, green = 0, blue = 0] = canvas.getImageData(0, 0, 1, 1).data;
    return [red, green, blue];
  };
}

/** Only a chart's styles declare the palette, so it is read from an empty element in `themed` that has them. */
function paletteOf(themed: Element): string[] {
  const probe = themed.appendChild(document.createElement('span'));
  if (plotStyles.styleSheet) probe.attachShadow({ mode: 'open' }).adoptedStyleSheets = [plotStyles.styleSheet];
  const style = getComputedStyle(probe);
  const palette = Array.from({ length: PALETTE_SIZE }, (_, index) => style.getPropertyValue(`--_chart-${index + 1}`));
  probe.remove();
  return palette;
}

/** The variables for the colour at `index`, in each kind of diagram that takes a palette. */
function seriesVariables(index: number, colour: Rgb, tint: Rgb): Record<string, string> {
  return {
    ...allOf(`pie${index + 1} venn${index + 1} git${index} cScale${index} cScalePeer${index}`, hexOf(colour)),
    ...allOf(`gitBranchLabel${index} cScaleLabel${index}`, inkOn(colour)),
    ...allOf(`fillType${index} cScaleInv${index}`, hexOf(tint)),
  };
}

/** The part of Mermaid's configuration that draws a diagram in the colours of `themed`. */
export function themeOf(themed: Element): object {
  const style = getComputedStyle(themed);
  const toRgb = createConverter(themed);
  const token = (name: string): string => hexOf(toRgb(style.getPropertyValue(`--_${name}`)));
  const mix = (colour: string, share: number): string => `color-mix(in srgb, ${colour} ${share}%, ${token('bg')})`;

  const palette = paletteOf(themed);
  const series = [...palette, ...palette.map((colour) => mix(colour, PALER))].slice(0, SERIES_COUNT);
  const colours = series.map((colour) => hexOf(toRgb(colour)));
  const themeVariables = Object.assign(
    {
      darkMode: style.colorScheme === 'dark',
      fontSize: '14px',
      pieOpacity: '1',
      pieTitleTextSize: '18px',
      pieSectionTextSize: '14px',
      pieLegendTextSize: '14px',
      activeTaskBkgColor: hexOf(toRgb(mix(token('primary'), TINT))),
      critBkgColor: hexOf(toRgb(mix(token('error'), TINT))),
      xyChart: {
        backgroundColor: token('bg'),
        plotColorPalette: colours.join(','),
        ...allOf(XY_CHART_TEXT, token('text')),
        ...allOf(XY_CHART_LINES, token('text-muted')),
      },
    },
    ...Object.entries(TOKENS).map(([name, variables]) => allOf(variables, token(name))),
    ...colours.map((colour, index) => seriesVariables(index, toRgb(colour), toRgb(mix(colour, TINT)))),
  );

  // What no variable reaches. A pie's labels share one colour, so each gets a halo. A Sankey's links multiply, which
  // is black on a dark ground.
  const themeCSS = `
    .slice { stroke: ${token('bg')}; stroke-width: 3px; stroke-linejoin: round; paint-order: stroke; font-weight: 600; }
    .edgeLabel rect { opacity: 1; }
    .radarGraticule { fill: none; stroke: ${token('border')}; }
    .links .link { mix-blend-mode: normal !important; }`;
  return { theme: 'base', themeVariables, themeCSS };
}
