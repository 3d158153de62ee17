import assert from 'node:assert/strict';
import { it } from 'node:test';
import { alias } from './support/aliases.ts';

alias({ ai: 'a-package-that-is-not-installed' });
const { createChatHandler, createEnhanceHandler, createProxyHandler } = await import('../../../src/server/index.ts');
const { ask, componentsOf, post, read, serve } = await import('./support/http.ts');
const { standIn, TABLE } = await import('./support/stand-in.ts');

it('enhances and proxies without the AI SDK', async (t) => {
  const { baseUrl } = await standIn(t, [TABLE]);
  for (const handler of [createEnhanceHandler(), createProxyHandler({ url: baseUrl })]) {
    assert.deepEqual(componentsOf(await read(post(await serve(t, handler), { content: TABLE }))), ['table']);
  }
});

it('says what to install when the chat handler lacks it', async (t) => {
  const errors = [];
  const url = await serve(t, createChatHandler({ model: {}, onError: (error) => errors.push(error) }));
  assert.equal((await ask(url)).status, 500);
  assert.match(errors[0].message, /npm install ai/);
});
