import { STARTS_AS_ITEM } from '../markers.js';
import type { ItemIndentRepair } from './decisions.js';

/** A number starts no bullet, and nor do the spaced stars or dashes of a rule. */
const NO_BULLET = /^\d|^[-* ]+$/;

/**
 * Bullets straight under a numbered item are inside it, even with no indentation. After items that had no bullets,
 * they are a list of their own.
 */
export const outdentedBullets: ItemIndentRepair = (needed, facts) => {
  const { line, item, leafType, holdsContainer, isAfterBlank, previous } = facts;
  const { marker, markerIndent } = item;
  if (item.hasOutdentedBullets && line.indent > markerIndent) return markerIndent;
  if (marker.number === undefined || line.indent !== markerIndent || leafType === 'code') return needed;
  if (isAfterBlank || !STARTS_AS_ITEM.test(line.content) || NO_BULLET.test(line.content)) return needed;
  item.hasOutdentedBullets ||= !holdsContainer && (!previous || previous.children.at(-1)?.type === 'list');
  return item.hasOutdentedBullets ? markerIndent : needed;
};
