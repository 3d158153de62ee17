import type { ItemMarkerRepair } from './decisions.js';

/** No answer's list starts this high, but a year or a result may end in a full stop. */
const TOO_HIGH_TO_START = 1000;

/** `42.` alone on a line, or `1048576.` before more text, is a number and starts no list. */
export const numberAsSentence: ItemMarkerRepair = (marker, { line, continuesNumbers }) => {
  if (marker?.number === undefined || marker.number === 1 || continuesNumbers) return marker;
  return marker.number >= TOO_HIGH_TO_START || line.content.trimEnd() === marker.text ? undefined : marker;
};
