// `•`, `・` and their kin begin list items. Models that were told to avoid markdown write their lists so.
import { BULLET_SIGNS, SPACED_BULLET_SIGNS } from '../markers.js';
import type { BlockStartRepair, IndentedLine, ItemMarkerRepair, LazyLineRepair } from './decisions.js';
import { WIDE_INDENTATION } from './wide-indentation.js';

const SIGNS = new Set(BULLET_SIGNS + SPACED_BULLET_SIGNS);

function startsWithBullet({ content, indent }: IndentedLine): boolean {
  const sign = content.charAt(0);
  if (!SIGNS.has(sign)) return false;
  const next = content.charAt(1);
  // A row of them is an ellipsis, a rating or a blank to fill in.
  if (BULLET_SIGNS.includes(sign)) return next !== '' && !SIGNS.has(next);
  return next === ' ' && (indent > 0 || sign === '·');
}

export const typographicBullet: ItemMarkerRepair = (marker, { line, isInItem }) => {
  if (marker) return marker;
  // An item's own indentation has been skipped by the time that a list inside it is read.
  const isBullet = startsWithBullet(isInItem ? { content: line.content, indent: 1 } : line);
  return isBullet ? { text: line.content.charAt(0) } : undefined;
};

/** However far such a bullet is indented, its line is not code. */
export const indentedBullet: BlockStartRepair = (mayStart, { line }) =>
  mayStart || (BULLET_SIGNS.includes(line.content.charAt(0)) && startsWithBullet(line));

/** Such a list is laid out by eye, so a line that is not indented stands after it. */
export const proseAfterBullet: LazyLineRepair = (isLazy, { line, item }) =>
  isLazy && (line.indent > 0 || WIDE_INDENTATION.test(line.content) || !SIGNS.has(item.marker.text));
