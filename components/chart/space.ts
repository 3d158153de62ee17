// Measures the room and the text that a chart is laid out with.
import type { Space } from '../../src/data/chart/drawing.js';

/** The padding beside the drawing, and the size of its text, as `plot.styles.ts` sets them. */
const PADDING_EMS = 1;
const TEXT_EMS = 0.75;
const MIN_WIDTH_EMS = 8;
/** What is assumed of an element that is hidden or outside the page, and so cannot be measured. */
const ASSUMED_WIDTH_EMS = 36;
const ASSUMED_EM = 16;

let sharedRuler: CanvasRenderingContext2D | null = null;

/** A canvas measures text without making the page lay itself out. */
function rulerFor(font: string): CanvasRenderingContext2D {
  sharedRuler ??= document.createElement('canvas').getContext('2d');
  if (!sharedRuler) throw new Error('A chart needs a 2D canvas to measure its labels, and this browser gave none.');
  sharedRuler.font = font;
  return sharedRuler;
}

/** `outerWidth` is the element's width in pixels, or zero if it has none yet. */
export function measureSpace(element: Element, outerWidth: number): Space {
  const style = getComputedStyle(element);
  const em = Number.parseFloat(style.fontSize) || ASSUMED_EM;
  const fontSize = em * TEXT_EMS;
  const ruler = rulerFor(`${fontSize}px ${style.fontFamily || 'sans-serif'}`);
  const innerWidth = (outerWidth || em * ASSUMED_WIDTH_EMS) - em * PADDING_EMS * 2;
  return {
    width: Math.max(innerWidth, em * MIN_WIDTH_EMS),
    fontSize,
    measure: (text) => ruler.measureText(text).width,
  };
}
