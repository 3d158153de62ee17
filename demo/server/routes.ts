// The demo's endpoint: `/api/stream`, with its settings in the query and, for a POST, the answer as the body.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { FAULTS, type Fault } from '../faults.ts';
import { SAMPLES, type Move } from '../samples.ts';
import { CONTENT_TYPES, ENCODERS, frame } from './encoders.ts';

const TICK_MS = 16;
const DEFAULT_EVENTS_PER_SECOND = 80;
/** A browser drops the bytes that the page has not read when a connection breaks, so the page gets this long to read, or `linger`. */
const DROP_DELAY_MS = 400;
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

function sendLoginPage(response: ServerResponse): void {
  response.writeHead(200, { 'content-type': 'text/html' }).end('<!doctype html><title>Sign in</title>');
}

function refuse(response: ServerResponse, status: number, error: string): void {
  response.writeHead(status, { 'content-type': 'application/json', 'retry-after': '1' }).end(JSON.stringify({ error }));
}

/** The moves up to the middle of the last text. */
function firstHalf(moves: Move[]): Move[] {
  const last = moves.findLast((move) => 'text' in move);
  if (!last) return moves;
  return [...moves.slice(0, moves.lastIndexOf(last)), { text: last.text.slice(0, last.text.length / 2) }];
}

/** Sends `perSecond` frames a second, until they end or the reader leaves. */
async function pace(response: ServerResponse, frames: string[], perSecond: number): Promise<void> {
  const start = performance.now();
  let sent = 0;
  while (sent < frames.length && !response.destroyed) {
    const due = Math.max(sent, Math.ceil(((performance.now() - start) / 1000) * perSecond));
    response.write(frames.slice(sent, due).join(''));
    sent = due;
    await sleep(TICK_MS);
  }
}

async function stream(request: IncomingMessage, response: ServerResponse, query: URLSearchParams): Promise<void> {
  const encoder = ENCODERS[query.get('protocol') ?? 'ai-sdk'];
  const sample = SAMPLES[query.get('sample') ?? 'comparison'];
  const moves = request.method === 'POST' ? [{ text: await readText(request) }] : sample?.moves;
  if (!encoder?.events || !moves) return refuse(response, 404, 'There is no such sample or protocol.');

  const asked = query.get('fault') ?? 'none';
  const fault = takeFault(asked, query.get('run'));
  if (fault === 'busy') return refuse(response, 503, 'The model is busy.');
  if (fault === 'denied') return refuse(response, 401, 'The API key is not valid.');
  if (fault === 'login') return sendLoginPage(response);

  const events = encoder.events(fault === 'length' ? firstHalf(moves) : moves, { cutShort: fault === 'length' });
  const frames = events.map((event, index) => frame(encoder, event, asked === 'drop' ? index + 1 : undefined));
  const breaksOff = HALF_WAY_FAULTS.includes(fault);
  const from = Number(request.headers['last-event-id']) || 0;
  response.writeHead(200, {
    'content-type': CONTENT_TYPES[encoder.framing],
    'cache-control': 'no-cache, no-transform',
    'x-accel-buffering': 'no',
  });
  const speed = Number(query.get('speed')) || DEFAULT_EVENTS_PER_SECOND;
  await pace(response, frames.slice(from, breaksOff ? frames.length / 2 : undefined), speed);
  if (!breaksOff) {
    response.end();
  } else if (fault === 'error' && encoder.failure) {
    response.end(frame(encoder, encoder.failure('The model is overloaded.')));
  } else if (fault !== 'stall') {
    setTimeout(() => response.destroy(), Number(query.get('linger')) || DROP_DELAY_MS);
  }
}

export function handleDemoRequest(request: IncomingMessage, response: ServerResponse): void {
  const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost');
  if (!pathname.endsWith('/stream')) return refuse(response, 404, 'There is no such endpoint.');
  stream(request, response, searchParams).catch(() => response.destroy());
}
