// What an encoder is, and what all of them use.
import type { Move } from '../../samples.ts';

export interface Encoding {
  /** Whether the model ran into its length limit. */
  cutShort: boolean;
}

export interface Encoder {
  label: string;
  framing: 'sse' | 'lines' | 'text';
  /** Each SSE event is named after its payload's `type`. */
  namesEvents?: boolean;
  /** One payload for each event. Objects are sent as JSON. */
  events(moves: Move[], encoding: Encoding): (string | object)[];
  /** How it reports a failure in mid-answer, if it can. */
  failure?(message: string): string | object;
}

/** An SSE event with a name. Its data is sent as JSON. */
export class NamedEvent {
  readonly name: string;
  readonly data: unknown;

  constructor(name: string, data?: unknown) {
    this.name = name;
    this.data = data;
  }
}

/** Pieces about the size of a model's tokens. */
export const tokens = (text: string): string[] => text.match(/\s*\S{1,6}|\s+/gu) ?? [];

type Writers<Event> = {
  text(token: string): Event;
  reasoning?(token: string): Event;
  tool?(call: Extract<Move, { tool: string }>, id: string, index: number): Event[];
  source?(source: { title: string; url: string }): Event;
};

export function write<Event>(moves: Move[], writers: Writers<Event>): Event[] {
  return moves.flatMap((move, index): Event[] => {
    if ('text' in move) return tokens(move.text).map(writers.text);
    if ('tool' in move) return writers.tool?.(move, `call_${index}`, index) ?? [];
    if ('source' in move) return writers.source ? [writers.source(move.source)] : [];
    return writers.reasoning
      ? tokens(move.reasoning).map(writers.reasoning)
      : tokens(`<think>${move.reasoning}</think>`).map(writers.text);
  });
}

export const inputTokens = (input: object): string[] => tokens(JSON.stringify(input));

export const CONTENT_TYPES = {
  sse: 'text/event-stream',
  lines: 'text/plain; charset=utf-8',
  text: 'text/plain; charset=utf-8',
};

/** One event as it stands on the wire. */
export function frame(encoder: Encoder, event: string | object, id?: number): string {
  if (event instanceof NamedEvent) {
    const data = event.data === undefined ? '\n' : frame(encoder, JSON.stringify(event.data), id);
    return `event: ${event.name}\n${data}`;
  }
  const { framing } = encoder;
  const payload = typeof event === 'string' ? event : JSON.stringify(event);
  if (framing !== 'sse') return framing === 'lines' ? `${payload}\n` : payload;
  const name = encoder.namesEvents && typeof event === 'object' && 'type' in event ? `event: ${event.type}\n` : '';
  return `${name}${id === undefined ? '' : `id: ${id}\n`}${payload
    .split('\n')
    .map((line) => `data: ${line}\n`)
    .join('')}\n`;
}
