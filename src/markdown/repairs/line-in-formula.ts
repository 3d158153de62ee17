import { readsAsTerms } from '../tex.js';
import type { BlockStartRepair } from './decisions.js';

/** An operator, alone or before a term, or an environment. */
const STARTS_AS_TERM = /^(?:=|[-+*>](?:\s|$)|\\begin)/;

/**
 * In a display formula that opened inside a paragraph, a line such as `=` or `- b` is part of the
 * formula, and makes no heading or list. One with words does, since `$$` may also be a price range.
 */
export const lineInFormula: BlockStartRepair = (mayStart, { line: { content }, formulaCloser }) => {
  if (!formulaCloser) return mayStart;
  const isTerm = STARTS_AS_TERM.test(content) && readsAsTerms(content);
  return mayStart && !content.startsWith(formulaCloser) && !isTerm;
};
