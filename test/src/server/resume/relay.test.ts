import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { it } from 'node:test';
import { setImmediate as turn } from 'node:timers/promises';
import { createMemoryClients } from '../../../../src/server/resume/memory.ts';
import { broadcast, follow } from '../../../../src/server/resume/relay.ts';

const keys = { running: 'running', join: 'join' };

/** A running answer that the test writes. */
async function running() {
  const clients = createMemoryClients();
  const { readable, writable } = new TransformStream();
  const writer = writable.getWriter();
  const answer = await broadcast(clients, { keys, maxSeconds: 60, generate: () => readable, onEnd: async () => {} });
  return { clients, ...answer, write: (frame) => writer.write(frame).then(() => turn()), end: () => writer.close() };
}

it('gives a late reader the answer from its start', async () => {
  const { clients, write, end } = await running();
  await write('one ');
  const late = await follow(clients, keys);
  await write('two');
  await end();
  assert.equal(await text(late), 'one two');
});

it('has nothing to follow once the answer has ended', async () => {
  const { clients, end, finished } = await running();
  await end();
  await finished;
  assert.equal(await follow(clients, keys), undefined);
});

it('ends a reader at a piece that the store lost, so that it gets no answer with a hole', async (t) => {
  const { clients, write, end } = await running();
  const reader = await follow(clients, keys);
  await write('one ');
  t.mock.method(clients.publisher, 'publish', async () => {}, { times: 1 });
  await write('two ');
  await write('three');
  await end();
  assert.equal(await text(reader), 'one ');
});

it('ends a reader whose answer is no longer marked as running', async (t) => {
  t.mock.timers.enable({ apis: ['setInterval'] });
  const { clients, write } = await running();
  await write('one');
  const reader = await follow(clients, keys);
  await clients.publisher.set(keys.running, 'running', { EX: 0 });
  t.mock.timers.tick(20_000);
  assert.equal(await text(reader), 'one');
});

it('stops listening for a reader that has left', async (t) => {
  const { clients } = await running();
  const unsubscribe = t.mock.method(clients.subscriber, 'unsubscribe');
  await (await follow(clients, keys)).cancel();
  assert.equal(unsubscribe.mock.callCount(), 1);
});
