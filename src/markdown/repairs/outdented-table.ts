import { STARTS_AS_ITEM } from '../markers.js';
import type { ItemIndentRepair } from './decisions.js';

/** A line that starts with a pipe, or a delimiter row that does not. */
const STARTS_AS_ROW = /^(?:\||:?--+:? ?\|)/;
const HEADING_OR_QUOTE = /^[#>]/;

/** A table straight under an item's text is inside the item, however little its rows are indented. */
export const outdentedTable: ItemIndentRepair = (needed, { line: { indent, content }, leafType }) => {
  if (indent >= needed || !content.includes('|')) return needed;
  const startsTable = leafType === 'paragraph' && STARTS_AS_ROW.test(content);
  const isRow = leafType === 'table' && !STARTS_AS_ITEM.test(content) && !HEADING_OR_QUOTE.test(content);
  return startsTable || isRow ? indent : needed;
};
