import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createMemoryClients } from '../../../../src/server/resume/memory.ts';
import { ask, gate, read, readUntil, until } from '../support/http.ts';
import { ai, chatServer, major, modelAt } from '../support/sdk.ts';
import { FOREVER, standIn } from '../support/stand-in.ts';

async function resumable(t, ...replies) {
  const upstream = await standIn(t, ...replies);
  const chat = await chatServer(t, { model: modelAt(upstream), resume: true });
  return { ...chat, upstream, stream: `${chat.api}/chat-1/stream` };
}

describe(`resuming in memory, ai ${major}`, () => {
  it('goes on after a drop, and replays the answer once from its start', async (t) => {
    const { opened, open } = gate();
    const { api, stream, upstream, finishes } = await resumable(t, ['One ', opened, 'two']);
    assert.equal((await fetch(stream)).status, 204);
    await (await readUntil(ask(api), 'One')).cancel();
    const readers = [await fetch(stream), await fetch(stream)];
    assert.equal((await fetch(`${api}/another/stream`)).status, 204);
    open();
    for (const response of readers) assert.equal((await read(response)).text, 'One two');
    assert.deepEqual([upstream.requests.length, finishes.map(({ outcome }) => outcome)], [1, ['completed']]);
    assert.equal((await fetch(stream)).status, 204);
  });

  it('keeps an answer that finished while nobody was reading, until someone has', async (t) => {
    const { opened, open } = gate();
    const upstream = await standIn(t, ['One ', opened, 'two']);
    const work = [];
    let first;
    const { api } = await chatServer(t, {
      model: modelAt(upstream),
      resume: true,
      waitUntil: (promise) => work.push(promise),
      authorize: (request) => (first ??= request),
    });
    await (await readUntil(ask(api), 'One')).cancel();
    await until(() => first.signal.aborted);
    open();
    await Promise.all(work);
    assert.equal((await read(fetch(`${api}/chat-1/stream`))).text, 'One two');
    assert.equal((await fetch(`${api}/chat-1/stream`)).status, 204);
  });

  it('has nothing to resume after an answer that was read whole', async (t) => {
    const { api, stream } = await resumable(t, ['Whole']);
    await (await ask(api)).text();
    assert.equal((await fetch(stream)).status, 204);
  });

  it('stops generation on DELETE, and tells every reader', async (t) => {
    const { api, stream, upstream, finishes, errors } = await resumable(t, ['Begun', FOREVER]);
    await readUntil(ask(api), 'Begun');
    const watcher = await fetch(stream);
    assert.equal((await fetch(stream, { method: 'DELETE' })).status, 204);
    const answer = await read(watcher);
    await until(() => upstream.open === 0);
    assert.deepEqual(
      [answer.text, answer.finishReason, finishes[0].outcome, errors],
      ['Begun', 'aborted', 'stopped', []],
    );
    assert.equal((await fetch(stream)).status, 204);
  });

  it('obeys a Stop that comes while the request is being prepared', async (t) => {
    const [reached, released] = [gate(), gate()];
    const upstream = await standIn(t, ['Fresh']);
    function toModelOutput() {
      reached.open();
      return released.opened.then(() => ({ type: 'text', value: 'found' }));
    }
    const tools = { find: ai.tool({ inputSchema: ai.jsonSchema({ type: 'object' }), toModelOutput }) };
    const { api } = await chatServer(t, { model: modelAt(upstream), tools, resume: true });
    const parts = [{ type: 'tool-find', toolCallId: 'x', state: 'output-available', input: {}, output: 1 }];
    const body = JSON.stringify({ id: 'chat-1', messages: [{ role: 'assistant', parts }] });
    const response = ask(api, '', { body });
    await reached.opened;
    await fetch(`${api}/chat-1/stream`, { method: 'DELETE' });
    released.open();
    assert.deepEqual([(await read(response)).finishReason, upstream.requests], ['aborted', []]);
    assert.equal((await read(ask(api))).text, 'Fresh');
  });

  it("stops a chat's answer when its next one starts", async (t) => {
    const { api, upstream } = await resumable(t, ['Old', FOREVER], ['New']);
    await readUntil(ask(api), 'Old');
    assert.equal((await read(ask(api))).text, 'New');
    await until(() => upstream.open === 0);
  });

  it('keeps nothing in the store for longer than an answer can run and then wait', async (t) => {
    const resume = createMemoryClients();
    const set = t.mock.method(resume.publisher, 'set');
    const { api } = await chatServer(t, { model: modelAt(await standIn(t, ['Hi'])), resume, timeout: 30_000 });
    await (await ask(api)).text();
    const lives = set.mock.calls.map(({ arguments: [key, , { EX }] }) => [key.split(':')[1], EX]);
    assert.deepEqual(lives.map(String), ['chat,631', 'running,31', 'unread,600', 'running,1', 'unread,1']);
  });

  it('logs nothing of an answer when DEBUG is set', async (t) => {
    const { opened, open } = gate();
    const { api, stream } = await resumable(t, ['Private ', opened, 'words']);
    const log = t.mock.method(console, 'log', () => {});
    process.env.DEBUG = 'express:*';
    t.after(() => delete process.env.DEBUG);
    await readUntil(ask(api), 'Private');
    const resumed = await fetch(stream);
    open();
    assert.equal((await read(resumed)).text, 'Private words');
    assert.equal(log.mock.callCount(), 0);
  });

  it('still answers when the store fails', async (t) => {
    const resume = createMemoryClients();
    for (const client of Object.values(resume)) {
      for (const name of Object.keys(client)) client[name] = () => Promise.reject(new Error('Redis is down'));
    }
    const { api, errors } = await chatServer(t, { model: modelAt(await standIn(t, ['Still here'])), resume });
    assert.equal((await read(ask(api))).text, 'Still here');
    assert.equal(errors[0].message, 'Redis is down');
    assert.equal((await fetch(`${api}/chat-1/stream`, { method: 'DELETE' })).status, 500);
  });
});
