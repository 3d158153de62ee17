import { STARTS_AS_ITEM } from '../markers.js';
import type { LineRepair } from './decisions.js';

/** Indentation with a no-break, typographic or ideographic space in it. */
export const WIDE_INDENTATION = /^ *[\u00a0\u2000-\u200a\u3000]\s*/;
/** Nothing, or what may yet become a marker. */
const HALF_MARKER = /^(?:[^\p{L}\d]|\d{1,3}[.)]?)?$/u;

/** A wide space before a list item's marker is indentation. CommonMark knows only spaces and tabs. */
export const wideIndentation: LineRepair = (line, { ending }) => {
  const indentation = WIDE_INDENTATION.exec(line)?.[0];
  if (!indentation) return undefined;
  const content = line.slice(indentation.length);
  if (STARTS_AS_ITEM.test(content)) return [' '.repeat(indentation.length) + content];
  return ending === 'open' && HALF_MARKER.test(content) ? [''] : undefined;
};
