import { STARTS_AS_ITEM } from '../markers.js';
import type { ItemIndentRepair, ItemLine } from './decisions.js';

/** From this many columns past an item's text, CommonMark reads a line as code. */
const CODE_INDENT = 4;
const TABLE_OR_FENCE = /^(?:\||```)/;
/** A number that goes on counting, which a list inside the item would not start with. */
const LATER_NUMBER = /^(?!1[.)])\d+[.)]/;

/** Whether a line that falls short of the item's text was still meant to be inside the item. */
function isShallowChild({ line: { indent, content }, item: { marker, markerIndent } }: ItemLine): boolean {
  const depth = indent - markerIndent;
  if (depth <= 0 || LATER_NUMBER.test(content)) return false;
  if (marker.number !== undefined && depth > 1) return true;
  return STARTS_AS_ITEM.test(content) && !content.startsWith(marker.text);
}

/**
 * What is indented under an item is inside it: bullets with two spaces under `1.`, which CommonMark
 * puts outside, and a list, table or fence with six under `-`, which it takes for code.
 */
export const misindentedChild: ItemIndentRepair = (needed, facts) => {
  const { line, item, leafType, holdsContainer } = facts;
  const { indent, content } = line;
  if (item.adoptedIndent !== undefined && indent >= item.adoptedIndent) return item.adoptedIndent;
  if (leafType === 'code' || indent === needed) return needed;
  const isDeepChild =
    indent >= needed + CODE_INDENT && !holdsContainer && (STARTS_AS_ITEM.test(content) || TABLE_OR_FENCE.test(content));
  if (indent < needed ? !isShallowChild(facts) : !isDeepChild) return needed;
  item.adoptedIndent = indent;
  return indent;
};
