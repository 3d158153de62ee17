// The two stages between a stream's input and its blocks, and the parts that pass from one to the other.
import type { ContentBlock } from './types.js';

export type CorePart =
  | { type: 'text'; text: string }
  | { type: 'json'; text: string }
  | { type: 'design'; design: unknown }
  | { type: 'end' };

export type Emit<Part = CorePart> = (part: Part) => void;

/** Turns one stream's input into parts. It reports a failure by throwing an `OutkitError`. */
export interface Decoder {
  /** Body text, cut anywhere. */
  write(text: string): void;
  /** One event's payload. */
  event(data: string | object): void;
  /** Delivers what is buffered, and tells whether the protocol allows the body to close here. */
  close(): boolean;
}

/** Turns input into blocks. */
export interface BlockBuilder<Input = string> {
  write(input: Input): void;
  /** No more input comes. Returns false if it stopped inside an open value. */
  end(): boolean;
  /** Whether the input so far ends inside an open value. */
  isOpen?(): boolean;
  /** A new array, in which finished blocks keep their identity. */
  blocks(): ContentBlock[];
}
