import type { ReferenceLabelRepair } from './decisions.js';

const NUMBER = /^\d+$/;

/** `[1][2]` is two citations. CommonMark reads it as one link, with the text 1 and the label 2. */
export const adjacentCitations: ReferenceLabelRepair = (isLabel, { text, label }) =>
  isLabel && !(NUMBER.test(text) && NUMBER.test(label));
