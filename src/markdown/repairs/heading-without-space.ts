import type { HeadingRepair } from './decisions.js';

/** One hash is left out before a word, because that is a hashtag or `#include`. */
const HASHES = /^(?:#{2,6}(?=[\p{L}\d*\p{Extended_Pictographic}])|#{1,6}(?=[\u00a0\u3000]))/u;

/** `##Title` is a heading, and so is one whose space is a wide one. */
export const headingWithoutSpace: HeadingRepair = (level, { line }) => level || (HASHES.exec(line)?.[0].length ?? 0);
