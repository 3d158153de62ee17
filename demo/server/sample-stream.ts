// What `/api/stream` answers. It needs nothing of Node, so the static site plays the same answers in the page.
import { FAULTS, type Fault } from '../faults.ts';
import { SAMPLES, type Move } from '../samples.ts';
import { CONTENT_TYPES, ENCODERS, frame } from './encoders.ts';

export interface SampleRequest {
  query: URLSearchParams;
  /** The answer to send, in place of a sample. */
  body?: string;
  lastEventId?: string | null;
}

export interface SampleReply {
  status: number;
  headers: Record<string, string>;
  frames: string[];
  framesPerSecond: number;
  /** What becomes of the connection after the last frame. */
  ending: 'close' | 'drop' | 'stall';
}

const DEFAULT_EVENTS_PER_SECOND = 80;
const HALF_WAY_FAULTS: Fault[] = ['drop', 'cut', 'stall', 'error'];

/** The ids of the answers that have had their fault. */
const faultedAnswers = new Set<string>();

const isFault = (name: string): name is Fault => Object.hasOwn(FAULTS, name);

/** The fault that is asked for, unless the answer with this id has had it already. */
function takeFault(asked: string, answerId: string | null): Fault {
  if (!isFault(asked)) return 'none';
  if (!answerId) return asked;
  if (faultedAnswers.has(answerId)) return 'none';
  faultedAnswers.add(answerId);
  return asked;
}

function wholeReply(status: number, headers: SampleReply['headers'], body: string): SampleReply {
  return { status, headers, frames: [body], framesPerSecond: DEFAULT_EVENTS_PER_SECOND, ending: 'close' };
}

export const refusal = (status: number, error: string): SampleReply =>
  wholeReply(status, { 'content-type': 'application/json', 'retry-after': '1' }, JSON.stringify({ error }));

/** The moves up to the middle of the last text. */
function firstHalf(moves: Move[]): Move[] {
  const last = moves.findLast((move) => 'text' in move);
  if (!last) return moves;
  return [...moves.slice(0, moves.lastIndexOf(last)), { text: last.text.slice(0, last.text.length / 2) }];
}

export function replyTo({ query, body, lastEventId }: SampleRequest): SampleReply {
  const encoder = ENCODERS[query.get('protocol') ?? 'ai-sdk'];
  const moves = body === undefined ? SAMPLES[query.get('sample') ?? 'comparison']?.moves : [{ text: body }];
  if (!encoder?.events || !moves) return refusal(404, 'There is no such sample or protocol.');

  const asked = query.get('fault') ?? 'none';
  const fault = takeFault(asked, query.get('run'));
  if (fault === 'busy') return refusal(503, 'The model is busy.');
  if (fault === 'denied') return refusal(401, 'The API key is not valid.');
  if (fault === 'login')
    return wholeReply(200, { 'content-type': 'text/html' }, '<!doctype html><title>Sign in</title>');

  const events = encoder.events(fault === 'length' ? firstHalf(moves) : moves, { cutShort: fault === 'length' });
  const frames = events.map((event, index) => frame(encoder, event, asked === 'drop' ? index + 1 : undefined));
  const breaksOff = HALF_WAY_FAULTS.includes(fault);
  const reply: SampleReply = {
    status: 200,
    headers: {
      'content-type': CONTENT_TYPES[encoder.framing],
      'cache-control': 'no-cache, no-transform',
      'x-accel-buffering': 'no',
    },
    frames: frames.slice(Number(lastEventId) || 0, breaksOff ? frames.length / 2 : undefined),
    framesPerSecond: Number(query.get('speed')) || DEFAULT_EVENTS_PER_SECOND,
    ending: 'close',
  };
  if (!breaksOff) return reply;
  if (fault === 'error' && encoder.failure) {
    return { ...reply, frames: [...reply.frames, frame(encoder, encoder.failure('The model is overloaded.'))] };
  }
  return { ...reply, ending: fault === 'stall' ? 'stall' : 'drop' };
}
