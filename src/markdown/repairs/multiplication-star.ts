import type { FlankingRepair, PairRepair } from './decisions.js';

const ENDS_NUMBER = /[\d)]/;
const STARTS_NUMBER = /[\d(]/;

/** A star between numbers multiplies, and two raise to a power: `2*3*4`, `(1+2)*(3+4)`, `2**8`. */
export const multiplicationStar: FlankingRepair = (flanking, { text, before, after }) => {
  // `**(a)**(b)` is bold, so two stars need a digit after them.
  const isOperator = text === '*' || (text === '**' && after !== '(');
  const isBetweenNumbers = isOperator && ENDS_NUMBER.test(before) && STARTS_NUMBER.test(after);
  return isBetweenNumbers ? { mayOpen: false, mayClose: false } : flanking;
};

/** So do two stars that each stand between letters or digits, as in `2*pi*r` or `a*b + c*d`. */
export const starsInProduct: PairRepair = (pairs, { opener, closer }) =>
  pairs && !(opener.kind === '*' && opener.isInsideWord && closer.isInsideWord);
