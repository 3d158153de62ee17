// Where the parser follows models and not the spec. The grammar works out the spec's verdict, and then
// passes it through the repairs that are listed here for that decision, in order.
//
// To add a repair, write it in a file named after the slip, list it here, and describe it in
// docs/markdown.md. If the grammar does not ask about its decision yet, add that to decisions.ts.
import { adjacentCitations } from './adjacent-citations.js';
import { cjkPunctuation } from './cjk-punctuation.js';
import type { Repair } from './decisions.js';
import { miscountedDelimiterRow } from './miscounted-delimiter-row.js';
import { nestedFence } from './nested-fence.js';
import { pipeInCode } from './pipe-in-code.js';
import { pipeInFormula } from './pipe-in-formula.js';
import { proseAfterTable } from './prose-after-table.js';
import { singleTilde } from './single-tilde.js';
import { surplusCells } from './surplus-cells.js';

function inOrder<Verdict, Facts>(...list: Repair<Verdict, Facts>[]): Repair<Verdict, Facts> {
  return (specVerdict, facts) => list.reduce((verdict, repair) => repair(verdict, facts), specVerdict);
}

export const repairs = {
  flanking: inOrder(cjkPunctuation, singleTilde),
  isReferenceLabel: inOrder(adjacentCitations),
  closesFence: inOrder(nestedFence),
  startsTable: inOrder(miscountedDelimiterRow),
  continuesTable: inOrder(proseAfterTable),
  cells: inOrder(pipeInCode, pipeInFormula, surplusCells),
};
