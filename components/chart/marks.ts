// A chart's geometry as SVG.
import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { Box, Drawing, Label, Mark, Point, Reading } from '../../src/data/chart/drawing.js';

const PALETTE_SIZE = 8;
/** More marks than this are drawn as one path, which keeps the DOM small. */
const MAX_ELEMENTS = 400;

/** Past the end of the palette its colours come again, fainter and dashed. */
export const colourClass = (colour: number): string =>
  colour < 0 ? 'empty' : `c${(colour % PALETTE_SIZE) + 1}${colour >= PALETTE_SIZE ? ' again' : ''}`;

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
  if (dots.length <= MAX_ELEMENTS)
    return dots.map(({ x, y }) => svg`<circle class="dot" cx=${round(x)} cy=${round(y)} r=${radius} />`);
  return svg`<path class="dots" d=${dots.map(({ x, y }) => `M${round(x)} ${round(y)}h0`).join('')} />`;
}

function renderMark({ colour, bars = [], dots = [], line, area, slice }: Mark): SVGTemplateResult {
  const paths = Object.entries({ area, line, slice }).map(([name, d]) =>
    d ? svg`<path class=${name} d=${d} />` : nothing,
  );
  return svg`<g class=${colourClass(colour)}>${paths}${renderBars(bars)}${renderDots(dots, line ? 3.5 : 4.5)}</g>`;
}

function renderLabel({ x, y, text, anchor, slanted, large }: Label): SVGTemplateResult {
  const transform = `translate(${round(x)} ${round(y)})${slanted ? 'rotate(-45)' : ''}`;
  return svg`<text class=${large ? 'large' : ''} text-anchor=${anchor} transform=${transform}>${text}</text>`;
}

export function renderDrawing({ rules, marks, labels }: Drawing): SVGTemplateResult {
  const lines = (zero: boolean): SVGTemplateResult[] =>
    rules
      .filter(({ isZero }) => isZero === zero)
      .map(
        ({ from, to }) =>
          svg`<line class=${zero ? 'zero' : 'rule'} x1=${round(from.x)} y1=${round(from.y)} x2=${round(to.x)} y2=${round(to.y)} />`,
      );
  return svg`${lines(false)}${marks.map(renderMark)}${lines(true)}${labels.map(renderLabel)}`;
}

export function renderHighlight({ band, rows }: Reading): SVGTemplateResult {
  const dots = rows.map(({ colour, dot }) =>
    dot ? svg`<circle class="dot chosen ${colourClass(colour)}" cx=${dot.x} cy=${dot.y} r="5.5" />` : nothing,
  );
  return svg`${band ? rect(band, band.width > 1 ? 'band' : 'band thin') : nothing}${dots}`;
}
