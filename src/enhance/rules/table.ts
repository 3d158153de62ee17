import { promote, type Rule } from './rule.js';

/** Every table. A column is its label alone, unless the delimiter row aligns it. */
export const tableRule: Rule = (node) => {
  if (node.type !== 'table') return undefined;
  const columns = node.header.map((label, index) => {
    const align = node.align[index];
    return align ? { key: label, label, align } : label;
  });
  return promote([node], 'table', { columns, rows: node.rows });
};
