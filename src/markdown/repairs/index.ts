// Where the parser follows models and not the spec. The grammar works out the spec's verdict, and then
// passes it through the repairs that are listed here for that decision, in order.
//
// To add a repair, write it in a file named after the slip, list it here, and describe it in
// docs/markdown.md. If the grammar does not ask about its decision yet, add that to decisions.ts. A
// repair that reads inline syntax of its own is listed in readers.ts.
import { adjacentCitations } from './adjacent-citations.js';
import { arrayIndex } from './array-index.js';
import { blankLinesInTable } from './blank-lines-in-table.js';
import { cjkPunctuation } from './cjk-punctuation.js';
import { closerAfterCode } from './closer-after-code.js';
import { codeAfterLanguage } from './code-after-language.js';
import { commentInCode } from './comment-in-code.js';
import type { LineRepair, Repair } from './decisions.js';
import { drawnRule } from './drawn-rule.js';
import { fenceAfterText } from './fence-after-text.js';
import { headingWithoutSpace } from './heading-without-space.js';
import { lineInFormula } from './line-in-formula.js';
import { looseDelimiterRow } from './loose-delimiter-row.js';
import { miscountedDelimiterRow } from './miscounted-delimiter-row.js';
import { misindentedChild } from './misindented-child.js';
import { multiplicationStar, starsInProduct } from './multiplication-star.js';
import { nestedFence } from './nested-fence.js';
import { numberAsSentence } from './number-as-sentence.js';
import { outdentedBullets } from './outdented-bullets.js';
import { outdentedCode } from './outdented-code.js';
import { outdentedTable } from './outdented-table.js';
import { pipeInCode } from './pipe-in-code.js';
import { pipeInFormula } from './pipe-in-formula.js';
import { proseAfterTable } from './prose-after-table.js';
import { singleTilde } from './single-tilde.js';
import { spaceInUrl } from './space-in-url.js';
import { surplusCells } from './surplus-cells.js';
import { tagsBesideText } from './tags-beside-text.js';
import { textAfterCloser } from './text-after-closer.js';
import { typographicBullet, indentedBullet, proseAfterBullet } from './typographic-bullet.js';
import { unpairedBold } from './unpaired-bold.js';
import { WIDE_INDENTATION, wideIndentation } from './wide-indentation.js';

function inOrder<Verdict, Facts>(...list: Repair<Verdict, Facts>[]): Repair<Verdict, Facts> {
  return list.reduce((earlier, repair) => (verdict, facts) => repair(earlier(verdict, facts), facts));
}

/** The grammar passes each line that a repair makes through the list again, so one repair at a time is enough. */
function firstOf(...list: LineRepair[]): LineRepair {
  return (line, context) => {
    for (const repair of list) {
      const lines = repair(line, context);
      if (lines) return lines;
    }
    return undefined;
  };
}

/** Outside a display formula, the repairs of a line act only on one that passes this test. Few lines do. */
export function mayNeedRepair(line: string): boolean {
  return line.includes('`') || line.includes('<') || WIDE_INDENTATION.test(line);
}

export const repairs = {
  flanking: inOrder(cjkPunctuation, singleTilde, multiplicationStar),
  pairs: inOrder(starsInProduct),
  leftovers: inOrder(unpairedBold),
  inlineTarget: inOrder(spaceInUrl),
  isReferenceLabel: inOrder(adjacentCitations),
  isCitation: inOrder(arrayIndex),
  lineOfCode: firstOf(textAfterCloser, closerAfterCode),
  lineOfText: firstOf(wideIndentation, tagsBesideText, codeAfterLanguage, fenceAfterText),
  mayStartBlock: inOrder(indentedBullet, lineInFormula),
  headingLevel: inOrder(headingWithoutSpace, commentInCode),
  isRule: inOrder(drawnRule),
  itemMarker: inOrder(typographicBullet, numberAsSentence),
  itemIndent: inOrder(misindentedChild, outdentedBullets, outdentedCode, outdentedTable),
  isLazyLine: inOrder(proseAfterBullet),
  closesFence: inOrder(nestedFence),
  isDelimiterRow: inOrder(looseDelimiterRow),
  startsTable: inOrder(miscountedDelimiterRow),
  continuesTable: inOrder(proseAfterTable, blankLinesInTable),
  cells: inOrder(pipeInCode, pipeInFormula, surplusCells),
};
