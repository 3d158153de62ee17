import { STARTS_AS_ITEM } from '../markers.js';
import type { LineRepair } from './decisions.js';

/** Indentation with a no-break, typographic or ideographic space in it. */
export const WIDE_INDENTATION = /^ *[\u00a0\u2000-\u200a\u3000]\s*/;
/** Nothing, or what may yet become a bullet. */
const HALF_BULLET = /^[^\p{L}\d]?$/u;
const NUMBER = /^\d/;

/** A wide space before a bullet is indentation. CommonMark knows only spaces and tabs. A number reads well as typed. */
export const wideIndentation: LineRepair = (line, { ending }) => {
  const indentation = WIDE_INDENTATION.exec(line)?.[0];
  if (!indentation) return undefined;
  const content = line.slice(indentation.length);
  if (STARTS_AS_ITEM.test(content) && !NUMBER.test(content)) return [' '.repeat(indentation.length) + content];
  return ending === 'open' && HALF_BULLET.test(content) ? [''] : undefined;
};
