/** What the Outkit format can say. The other protocols add to this union. */
export type CoreEvent =
  /** More of the answer's text. */
  | { type: 'text'; text: string }
  /** More block JSON. */
  | { type: 'json'; text: string }
  /** Design tokens for this answer, not yet checked. */
  | { type: 'design'; design: unknown }
  /** The answer is complete, and whatever follows is ignored. */
  | { type: 'end' };

export type Emit<Event = CoreEvent> = (event: Event) => void;

/** Turns one stream's input into events. It reports a failure by throwing an `OutkitError`. */
export interface Decoder {
  /** A body begins, or begins again after a dropped connection. A source that is no HTTP body has no headers. */
  open?(headers?: Headers): void;
  /** Takes text of the body, cut anywhere. */
  write(text: string): void;
  /** Takes one payload that something else has framed, such as a WebSocket. */
  writePayload(data: string): void;
  /** Delivers what is buffered, and tells whether the protocol allows the body to close here. */
  close(): boolean;
}
