import type { OutkitError } from './errors.js';

/** Everything that can happen to a stream. Each feed method, and each source that a stream reads, gives these. */
export type Input =
  /** A body begins. A resumed answer has one body for each connection. */
  | { kind: 'open'; headers?: Headers }
  /** A chunk of the body, as bytes or as text. */
  | { kind: 'bytes'; bytes: Uint8Array }
  | { kind: 'body'; text: string }
  /** The body has closed cleanly. Another may follow. */
  | { kind: 'close' }
  /** One whole payload of the protocol. */
  | { kind: 'payload'; text: string }
  /** Answer text, block JSON or design tokens, with no protocol around them. */
  | { kind: 'text'; text: string }
  | { kind: 'json'; text: string }
  | { kind: 'design'; design: unknown }
  /** The source has no more. The answer is cut off unless its protocol may end here. */
  | { kind: 'exhausted' }
  /** The caller says that the answer is complete. */
  | { kind: 'done' }
  /** The caller wants no more of the answer. */
  | { kind: 'stop' }
  /** The reader that the answer waits for has loaded, or has failed to. */
  | { kind: 'loaded'; error?: OutkitError }
  | { kind: 'failure'; error: OutkitError };

/** Gives a stream its input. It must end soon after `signal` aborts, and release what it holds. */
export type InputSource = (signal: AbortSignal) => AsyncIterable<Input>;

export function payloadInput(data: string | object): Input {
  return { kind: 'payload', text: typeof data === 'string' ? data : JSON.stringify(data) };
}
