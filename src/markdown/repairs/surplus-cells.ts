import type { CellsRepair } from './decisions.js';

/** Cells beyond the header's join the last one, so that no word is lost. GFM drops them. */
export const surplusCells: CellsRepair = (cells, { width }) => {
  if (width === undefined || cells.length <= width) return cells;
  const joined = cells.slice(width - 1).filter((cell) => cell !== '');
  return [...cells.slice(0, width - 1), joined.join(' | ')];
};
