import type { Emit } from '../core/pipeline.js';
import type { Props } from '../core/types.js';
import type { Part } from './parts.js';

/** One event of a stream, whatever framed it. */
export interface StreamEvent {
  /** The payload as it came. */
  data: string;
  /** The payload parsed, if it is a JSON object; else an empty object. */
  json: Props;
  /** The SSE event name, or the empty string. */
  name: string;
}

/** Turns one kind of stream into parts. It knows nothing of framing or blocks. */
export interface Protocol {
  name: string;
  /** A response header whose presence names this protocol. */
  header?: string;
  /** Whether a stream that opens with `event` is in this protocol. */
  detect(event: StreamEvent): boolean;
  /**
   * Starts on one stream. The reader ignores events that it does not know, and reports a failure by
   * throwing an `OutkitError`. Unless it has emitted `finish` or `end`, a body that closes is cut off.
   */
  createReader(emit: Emit<Part>): (event: StreamEvent) => void;
  /** Events may follow its `end`, so a body is read on until it closes. */
  lingers?: boolean;
}
