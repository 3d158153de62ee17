import type { FlankingRepair } from './decisions.js';

/** One tilde means "about" or "to", as in `2~4 days or 9~14 days`. GFM strikes through what lies between two. */
export const singleTilde: FlankingRepair = (flanking, { text }) =>
  text === '~' ? { mayOpen: false, mayClose: false } : flanking;
