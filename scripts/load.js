// Runs many streams at once through each handler, and drops a tenth of them half way.
// It fails if a reader misses a byte, or an upstream request is left open.
// Then many users keep threads, and it fails if one is lost or reaches another user.
// Usage: node scripts/load.js [--streams 500] [--chunks 100] [--users 200] [--threads 50] [--redis URL]
import { once } from 'node:events';
import { json } from 'node:stream/consumers';
import { setImmediate as nextTick, setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import { register } from 'tsx/esm/api';
import { listen } from './load/listen.js';

register();
const { createChatHandler, createProxyHandler, toNodeHandler } = await import('../src/server/index.ts');
const { measureThreads } = await import('./load/threads.js');
const { createStream } = await import('../src/stream/index.ts');

const count = (usual) => ({ type: 'string', default: String(usual) });
const { values } = parseArgs({
  options: {
    streams: count(500),
    chunks: count(100),
    users: count(200),
    threads: count(50),
    redis: { type: 'string' },
  },
});
const sizes = [values.streams, values.chunks, values.users, values.threads].map(Number);
const [STREAMS, CHUNKS, USERS, THREADS] = sizes;
if (!sizes.every((value) => Number.isInteger(value) && value > 1)) {
  console.error('--streams, --chunks, --users and --threads must be whole numbers above 1.');
  process.exit(2);
}

/** How long upstream requests get to close after the last reader is done. */
const CLOSE_WAIT_MS = 10_000;
const HALF = Math.floor(CHUNKS / 2);
const isDropped = (id) => id % 10 === 0;
/** The text of one answer. It names its reader, and has characters of several bytes, so that a mix-up shows. */
const chunksOf = (id) =>
  Array.from({ length: CHUNKS }, (_, index) => `${id}·${index} 京都🍵${index % 10 ? ' ' : '\n\n'}`);
const frame = (delta, reason) =>
  `data: ${JSON.stringify({ choices: [{ index: 0, delta, finish_reason: reason }] })}\n\n`;

/** Holds every answer until all are open, and a dropped one at its middle until its reader is back. */
async function startUpstream(signals) {
  const counts = { open: 0, peak: 0, requests: 0 };
  const allOpen = once(signals, 'all open');
  const server = await listen(async (request, response) => {
    counts.open++;
    counts.requests++;
    counts.peak = Math.max(counts.peak, counts.open);
    response.on('close', () => counts.open--);
    if (counts.requests === STREAMS) signals.dispatchEvent(new Event('all open'));
    const id = Number((await json(request)).messages[0].content);
    const readerIsBack = once(signals, `back ${id}`);
    await allOpen;
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    for (const [index, content] of chunksOf(id).entries()) {
      await (index === HALF && isDropped(id) ? readerIsBack : nextTick());
      response.write(frame({ content }));
    }
    response.end(`${frame({}, 'stop')}data: [DONE]\n\n`);
  });
  return { ...server, counts };
}

/** Whether reader `id` got exactly what was meant for it. */
async function readOne(api, id, { resumes, signals }) {
  const chunks = chunksOf(id);
  const firstHalf = chunks.slice(0, HALF).join('');
  const body = JSON.stringify({ id: String(id), messages: [{ role: 'user', content: String(id) }] });
  const first = createStream({
    onChange() {
      if (isDropped(id) && first.text.length >= firstHalf.length) first.stop();
    },
  });
  await first.feedResponse(await fetch(api, { method: 'POST', body }));
  if (first.text !== (isDropped(id) ? firstHalf : chunks.join(''))) return false;
  if (!isDropped(id) || !resumes) return true;

  const replay = await fetch(`${api}/${id}/stream`);
  signals.dispatchEvent(new Event(`back ${id}`));
  const second = createStream();
  await second.feedResponse(replay);
  return second.text === chunks.join('');
}

async function measure(name, handlerFor, { resumes = false } = {}) {
  const signals = new EventTarget();
  const upstream = await startUpstream(signals);
  const server = await listen(toNodeHandler(handlerFor(upstream.url)));
  const start = performance.now();
  const readers = Array.from({ length: STREAMS }, (_, id) => readOne(server.url, id, { resumes, signals }));
  const intact = (await Promise.all(readers)).filter(Boolean).length;
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const deadline = performance.now() + CLOSE_WAIT_MS;
  while (upstream.counts.open && performance.now() < deadline) await sleep(10);

  const { open, peak, requests } = upstream.counts;
  const dropped = Math.ceil(STREAMS / 10);
  console.log(`${name}: ${peak} at once, ${dropped} dropped, ${intact} intact, ${open} left open, ${seconds} s`);
  if (intact !== STREAMS || requests !== STREAMS || open) process.exitCode = 1;
  server.close();
  upstream.close();
}

const modelAt = (baseURL) => createOpenAICompatible({ name: 'load', baseURL })('load');

await measure('proxy', (url) => createProxyHandler({ url, headers: { authorization: 'Bearer sk-load-run-key' } }));
await measure('chat', (url) => createChatHandler({ model: modelAt(url) }));
await measure('resumable chat', (url) => createChatHandler({ model: modelAt(url), resume: true }), { resumes: true });
await measureThreads({ users: USERS, threads: THREADS, redis: values.redis });
