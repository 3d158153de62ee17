import type { UIMessagePart } from './parts.js';

/** One difference between a list of parts and its next version. */
export type PartChange =
  /** A part is added at the end, or replaces the one at `index`. `addedText` is all that is new in its text. */
  | { type: 'set'; index: number; part: UIMessagePart; addedText?: string }
  /** The parts from `length` on are gone. */
  | { type: 'truncate'; length: number };
