import { bareLines, doubledBackslashes, halvedLineBreak, percentSign, wordsInOtherScripts } from './misread.js';
import {
  bareAlignment,
  blank,
  columnSpacing,
  mathInText,
  otherEnvironments,
  reservedSigns,
  spanningCells,
  strayDelimiters,
  unpairedFences,
} from './rejected.js';

type Repair = (tex: string) => string;

const inTurn =
  (...repairs: Repair[]): Repair =>
  (tex) =>
    repairs.reduce((repaired, repair) => repair(repaired), tex);

/** For every formula. */
export const repairMisread = inTurn(doubledBackslashes, halvedLineBreak, percentSign, wordsInOtherScripts, bareLines);

/** For a formula that Temml has rejected. */
export const repairRejected = inTurn(
  strayDelimiters,
  mathInText,
  blank,
  reservedSigns,
  otherEnvironments,
  columnSpacing,
  spanningCells,
  unpairedFences,
  bareLines,
  bareAlignment,
);
