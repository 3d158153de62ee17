import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createApp } from '../../../../src/cli/serve/app.ts';
import { readModelSettings } from '../../../../src/cli/serve/settings.ts';
import { componentsOf, post, read, serve } from '../../server/support/http.ts';
import { standIn, TABLE } from '../../server/support/stand-in.ts';

describe('readModelSettings', () => {
  it('takes flags before the environment', () => {
    const env = { OUTKIT_BASE_URL: 'https://a.example/v1', OUTKIT_MODEL: 'big', OUTKIT_API_KEY: 'key\r\n' };
    const expected = { baseUrl: 'https://a.example/v1', model: 'small', apiKey: 'key', system: undefined };
    assert.deepEqual(readModelSettings({ model: 'small' }, env), expected);
  });

  it('gives nothing where no model is asked for, and names a missing half', () => {
    assert.equal(readModelSettings({}, { OPENAI_BASE_URL: 'https://a.example', OPENAI_API_KEY: 'key' }), undefined);
    assert.throws(() => readModelSettings({ model: 'm' }, {}), /--base-url/);
    assert.throws(() => readModelSettings({ 'base-url': 'https://a.example' }, {}), /--model/);
  });

  it('keeps OPENAI_API_KEY from a server that it is not meant for', () => {
    const env = { OPENAI_API_KEY: 'key', OPENAI_BASE_URL: 'https://mine.example/v1' };
    const urls = ['https://other.example/v1', 'https://api.openai.com/v1', 'http://localhost:1234/v1', undefined];
    const keys = urls.map((url) => readModelSettings({ 'base-url': url, model: 'm' }, env).apiKey);
    assert.deepEqual(keys, [undefined, 'key', 'key', 'key']);
  });
});

it('serves the page, the chat and the enhancer, to this machine only', async (t) => {
  const upstream = await standIn(t, [TABLE], ['[{"c":"card","p":{"title":"Tent"}}]']);
  const url = await serve(t, createApp({ baseUrl: upstream.baseUrl, model: '<b>m', apiKey: 'sk-serve-key' }, 'kit()'));
  const page = await (await fetch(url)).text();
  assert.match(page, /<outkit-chat api="\/api\/chat" format="openai" threads/);
  assert.doesNotMatch(page, /<b>|sk-serve/);
  assert.equal(await (await fetch(`${url}/outkit.global.js`)).text(), 'kit()');

  const body = { messages: [{ role: 'user', content: 'Hi' }], content: 'A tent' };
  assert.deepEqual(componentsOf(await read(post(`${url}/api/chat`, body))), ['table']);
  assert.deepEqual(componentsOf(await read(post(`${url}/render/enhance`, body))), ['card']);
  assert.deepEqual([(await fetch(`${url}/components`)).status, (await fetch(`${url}/other`)).status], [200, 404]);
  for (const path of ['/api/chat', '/render/enhance']) {
    assert.equal((await post(url + path, body, { headers: { origin: 'https://shop.example' } })).status, 403);
  }
  assert.deepEqual(
    upstream.requests.map(({ headers }) => headers.authorization),
    Array(2).fill('Bearer sk-serve-key'),
  );
});
