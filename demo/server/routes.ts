// The demo's endpoint: `/api/stream`, with its settings in the query and, for a POST, the answer as the body.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { text as readText } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Fault } from '../faults.ts';
import { SAMPLES, type Move } from '../samples.ts';
import { CONTENT_TYPES, ENCODERS, frame } from './encoders.ts';

const TICK_MS = 16;

/** The runs whose fault has struck. */
const struck = new Set<string>();

function refuse(response: ServerResponse, status: number, error: string): void {
  response.writeHead(status, { 'content-type': 'application/json', 'retry-after': '1' }).end(JSON.stringify({ error }));
}

function firstHalf(moves: Move[]): Move[] {
  const last = moves.findLastIndex((move) => 'text' in move);
  const { text } = moves[last] as { text: string };
  return [...moves.slice(0, last), { text: text.slice(0, text.length / 2) }];
}

/** Sends `perSecond` frames a second, until they end or the reader leaves. */
async function pace(response: ServerResponse, frames: string[], perSecond: number): Promise<void> {
  const start = performance.now();
  for (let sent = 0; sent < frames.length && !response.destroyed; await sleep(TICK_MS)) {
    const due = Math.max(sent, Math.ceil(((performance.now() - start) / 1000) * perSecond));
    response.write(frames.slice(sent, due).join(''));
    sent = due;
  }
}

async function stream(request: IncomingMessage, response: ServerResponse, query: URLSearchParams): Promise<void> {
  const encoder = ENCODERS[query.get('protocol') ?? 'ai-sdk'];
  const sample = SAMPLES[query.get('sample') ?? 'comparison'];
  const moves = request.method === 'POST' ? [{ text: await readText(request) }] : sample?.moves;
  if (!encoder?.events || !moves) return refuse(response, 404, 'There is no such sample or protocol.');

  const run = query.get('run') ?? '';
  const asked = query.get('fault') as Fault | null;
  const fault = struck.has(run) ? undefined : asked;
  if (run && fault) struck.add(run);
  if (fault === 'busy') return refuse(response, 503, 'The model is busy.');
  if (fault === 'denied') return refuse(response, 401, 'The API key is not valid.');
  if (fault === 'login')
    return void response.writeHead(200, { 'content-type': 'text/html' }).end('<!doctype html><title>Sign in</title>');

  const events = encoder.events(fault === 'length' ? firstHalf(moves) : moves, { cutShort: fault === 'length' });
  const frames = events.map((event, index) => frame(encoder, event, asked === 'drop' ? index + 1 : undefined));
  const breaksOff = fault === 'drop' || fault === 'cut' || fault === 'stall' || fault === 'error';
  const from = Number(request.headers['last-event-id']) || 0;
  response.writeHead(200, {
    'content-type': CONTENT_TYPES[encoder.framing],
    'cache-control': 'no-cache, no-transform',
    'x-accel-buffering': 'no',
  });
  await pace(response, frames.slice(from, breaksOff ? frames.length / 2 : undefined), Number(query.get('speed')) || 80);
  if (!breaksOff) response.end();
  else if (fault === 'error' && encoder.failure)
    response.end(frame(encoder, encoder.failure('The model is overloaded.')));
  // A browser drops the bytes that the page has not read yet, so the page gets time to read them.
  else if (fault !== 'stall') setTimeout(() => response.destroy(), 400);
}

export function handleDemoRequest(request: IncomingMessage, response: ServerResponse): void {
  const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost');
  if (!pathname.endsWith('/stream')) return refuse(response, 404, 'There is no such endpoint.');
  stream(request, response, searchParams).catch(() => response.destroy());
}
