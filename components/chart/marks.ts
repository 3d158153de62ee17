// A chart's geometry as SVG.
import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { Box, Drawing, Label, Mark, Point, Reading, Rule } from '../../src/data/chart/drawing.js';
import { PALETTE_SIZE } from './plot.styles.js';

const DOT_RADIUS = { onLine: 3.5, alone: 4.5, chosen: 5.5 };
/** More marks than this are drawn as one path, which keeps the DOM small. */
const MAX_ELEMENTS = 400;

/** Past the end of the palette its colours come again, fainter and dashed. */
export function colourClass(colour: number): string {
  if (colour < 0) return 'empty';
  const name = `c${(colour % PALETTE_SIZE) + 1}`;
  return colour < PALETTE_SIZE ? name : `${name} again`;
}

const round = (value: number): number => Math.round(value * 100) / 100;

function rect({ x, y, width, height }: Box, className: string): SVGTemplateResult {
  return svg`<rect class=${className} x=${round(x)} y=${round(y)} width=${round(width)} height=${round(height)} />`;
}

function renderBars(bars: Box[]): unknown {
  if (bars.length <= MAX_ELEMENTS) return bars.map((bar) => rect(bar, 'column'));
  const outline = ({ x, y, width, height }: Box): string =>
    `M${round(x)} ${round(y)}h${round(width)}v${round(height)}h${-round(width)}z`;
  return svg`<path class="columns" d=${bars.map(outline).join('')} />`;
}

function renderDots(dots: Point[], radius: number): unknown {
  if (dots.length <= MAX_ELEMENTS) {
    return dots.map(({ x, y }) => svg`<circle class="dot" cx=${round(x)} cy=${round(y)} r=${radius} />`);
  }
  // A line of no length with round caps shows as a dot.
  return svg`<path class="dots" d=${dots.map(({ x, y }) => `M${round(x)} ${round(y)}h0`).join('')} />`;
}

function renderMark({ colour, bars = [], dots = [], line, area, slice }: Mark): SVGTemplateResult {
  const paths = Object.entries({ area, line, slice }).map(([name, d]) =>
    d ? svg`<path class=${name} d=${d} />` : nothing,
  );
  const radius = line ? DOT_RADIUS.onLine : DOT_RADIUS.alone;
  return svg`<g class=${colourClass(colour)}>${paths}${renderBars(bars)}${renderDots(dots, radius)}</g>`;
}

function renderLabel({ x, y, text, anchor, slanted, large }: Label): SVGTemplateResult {
  const transform = `translate(${round(x)} ${round(y)})${slanted ? 'rotate(-45)' : ''}`;
  return svg`<text class=${large ? 'large' : ''} text-anchor=${anchor} transform=${transform}>${text}</text>`;
}

function renderRule({ from, to, isZero }: Rule): SVGTemplateResult {
  return svg`<line class=${isZero ? 'zero' : 'rule'} x1=${round(from.x)} y1=${round(from.y)} x2=${round(to.x)} y2=${round(to.y)} />`;
}

/** The grid lies behind the marks, and the zero line in front of them. */
export function renderDrawing({ rules, marks, labels }: Drawing): SVGTemplateResult {
  const grid = rules.filter(({ isZero }) => !isZero).map(renderRule);
  const zeroLines = rules.filter(({ isZero }) => isZero).map(renderRule);
  return svg`${grid}${marks.map(renderMark)}${zeroLines}${labels.map(renderLabel)}`;
}

export function renderHighlight({ band, rows }: Reading): SVGTemplateResult {
  const dots = rows.map(({ colour, dot }) =>
    dot
      ? svg`<circle class="dot chosen ${colourClass(colour)}" cx=${dot.x} cy=${dot.y} r=${DOT_RADIUS.chosen} />`
      : nothing,
  );
  return svg`${band ? rect(band, band.width > 1 ? 'band' : 'band thin') : nothing}${dots}`;
}
