import { splitCells } from '../cells.js';
import type { CellsRepair } from './decisions.js';

/** An escape, a formula between dollars with no space just inside either, or a pipe. */
const PIPES_OUTSIDE_FORMULAS = /\\.|\$[^\s$][^$]{0,200}(?<!\s)\$|\|/g;

/**
 * The bar in `$P(A|B)$` stays in its cell. Prices in two cells can look like a formula too, so this
 * holds only where it gives a row that is too long the right number of cells.
 */
export const pipeInFormula: CellsRepair = (cells, { line, width, isPartial }) => {
  if (isPartial || width === undefined || cells.length <= width) return cells;
  const withFormulasWhole = splitCells(line, PIPES_OUTSIDE_FORMULAS);
  return withFormulasWhole.length === width ? withFormulasWhole : cells;
};
