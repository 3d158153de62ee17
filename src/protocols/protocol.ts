import type { Props } from '../core/types.js';
import type { EmitEvent } from './events.js';

/** One unit of a stream, whatever framed it: an SSE event, a line, or a JSON value. */
export interface Payload {
  /** Its text, as it came. */
  data: string;
  /** Its text parsed, if that is a JSON object; else an empty object. */
  json: Props;
  /** The SSE event name, or the empty string. */
  name: string;
}

export type PayloadReader = (payload: Payload) => void;

/** What the conversation holds already, for a reader whose server sends old messages again. */
export interface ReaderContext {
  /** The ids that the server gave its messages and its tool calls. */
  knownIds?: ReadonlySet<string>;
  /** The calls of earlier answers, which take no more results. */
  closedCallIds?: ReadonlySet<string>;
}

/** Turns one backend's payloads into events. It knows nothing of framing, messages or blocks. */
export interface Protocol {
  /** The name by which `protocol` forces it, and which a stream reports. */
  name: string;
  /** A response header whose presence names this protocol. */
  header?: string;
  /** Whether a stream that opens with `payload` is in this protocol. */
  detect(payload: Payload): boolean;
  /**
   * Starts on one stream. The reader ignores payloads that it does not know, and reports a failure by
   * throwing an `OutkitError`. Unless it has emitted `finish` or `end`, a body that closes is cut off.
   */
  createReader(emit: EmitEvent, context?: ReaderContext): PayloadReader;
  /** Payloads may follow its `end`, so a body is read on until it closes. */
  lingers?: boolean;
  /** It may have no end marker, so a body that closes inside a payload is cut off even after `finish`. */
  endsAtClose?: boolean;
  /** Its payloads hold an application's own data, so a field named `error` is no failure. */
  holdsAppData?: boolean;
}

/** A protocol whose reader loads when a stream first needs it. That stream's input waits meanwhile, in order. */
export interface LazyProtocol extends Omit<Protocol, 'createReader'> {
  /** Fetches the code that reads this protocol, and resolves to its `createReader`. */
  load(): Promise<Protocol['createReader']>;
  /** What `load` gave. Once it is set, no stream waits. */
  createReader?: Protocol['createReader'];
}

export type AnyProtocol = Protocol | LazyProtocol;
