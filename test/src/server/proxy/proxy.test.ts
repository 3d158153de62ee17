import assert from 'node:assert/strict';
import { text as readText } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { catalogPrompt } from '../../../../src/blocks/index.ts';
import { createCompletionsHandler, createProxyHandler } from '../../../../src/server/index.ts';
import { createRedactor } from '../../../../src/server/proxy/secrets.ts';
import { ask, componentsOf, freePort, listen, post, read, readUntil, serve, until } from '../support/http.ts';
import { CUT, FOREVER, standIn, TABLE, tokens } from '../support/stand-in.ts';

const KEY = 'sk-live-0123456789';
const proxyTo = (t, url, more = {}) =>
  serve(t, createProxyHandler({ url, headers: { authorization: `Bearer ${KEY}` }, onError() {}, ...more }));

describe('createProxyHandler', () => {
  it("adds its secrets, and forwards none of the caller's credentials, path or query", async (t) => {
    const upstream = await standIn(t, tokens(TABLE));
    const proxy = await proxyTo(t, `${upstream.baseUrl}/chat/completions`);
    const headers = { cookie: 'session=1', authorization: 'Bearer theirs', 'x-api-key': 'theirs' };
    const response = await post(`${proxy}/admin?model=big`, { messages: [] }, { headers });
    assert.equal(response.headers.get('x-accel-buffering'), 'no');
    assert.equal(response.headers.get('cache-control'), 'no-cache, no-transform');
    assert.deepEqual(componentsOf(await read(response)), ['table']);
    const [seen] = upstream.requests;
    assert.deepEqual([seen.url, seen.headers.authorization], ['/v1/chat/completions', `Bearer ${KEY}`]);
    assert.doesNotMatch(JSON.stringify(seen.headers), /session|theirs/);
  });

  it('overrides or rebuilds the body', async (t) => {
    const upstream = await standIn(t, ['Hi']);
    for (const body of [{ model: 'small' }, async ({ question }) => ({ prompt: question })]) {
      await read(post(await proxyTo(t, upstream.baseUrl, { body }), { model: 'big', question: 'Why?' }));
    }
    assert.deepEqual(
      upstream.requests.map(({ body }) => body),
      [{ model: 'small', question: 'Why?' }, { prompt: 'Why?' }],
    );
  });

  it('passes a chunk on at once, and aborts upstream when the reader leaves', async (t) => {
    const upstream = await standIn(t, ['First', FOREVER]);
    const reader = await readUntil(post(await proxyTo(t, upstream.baseUrl), {}), 'First');
    assert.equal(upstream.open, 1);
    await reader.cancel();
    await until(() => upstream.open === 0);
  });

  it('aborts upstream when the caller leaves before the headers', async (t) => {
    let state;
    const url = await listen(t, (_, response) => {
      state = 'open';
      response.on('close', () => (state = 'closed'));
    });
    const caller = new AbortController();
    const response = post(await proxyTo(t, url), {}, { signal: caller.signal });
    await until(() => state === 'open');
    caller.abort();
    await assert.rejects(response);
    await until(() => state === 'closed');
  });

  it('takes from upstream no faster than the reader reads', async (t) => {
    const [megabyte, total] = [Buffer.alloc(2 ** 20, '.'), 96];
    let written = 0;
    const url = await listen(t, async (_, response) => {
      for (; written < total; written++) await new Promise((resolve) => response.write(megabyte, resolve));
      response.end();
    });
    const response = await post(await proxyTo(t, url), {});
    for (let turn = 0; turn < 5000; turn++) await nextTurn();
    assert.ok(written < total * 0.75, `${written} MB left the upstream unread`);
    let received = 0;
    for await (const chunk of response.body) received += chunk.length;
    assert.equal(received, total * 2 ** 20);
  });

  it('shows a cut-off as one', async (t) => {
    t.mock.method(console, 'error', () => {});
    const answer = await read(post(await proxyTo(t, (await standIn(t, ['Half', CUT])).baseUrl), {}));
    assert.deepEqual([answer.text, answer.error.kind], ['Half', 'network']);
  });

  for (const status of [200, 400, 401, 429]) {
    it(`returns no secret that an upstream echoes with status ${status}`, async (t) => {
      const url = await listen(t, ({ headers, url }, response) => {
        const echo = { 'x-echo': KEY, 'set-cookie': 'upstream=1', 'retry-after': '7', 'content-encoding': 'gzip' };
        response.writeHead(status, echo).end(gzipSync(`${headers.authorization} ${url} ${headers['api-version']}`));
      });
      const headers = async () => ({ authorization: `Bearer ${KEY}`, 'api-version': '2024-10-21', unset: undefined });
      const response = await post(await proxyTo(t, `${url}/?key=query-secret`, { headers }), {});
      const body = await response.text();
      assert.equal(response.status, status);
      assert.doesNotMatch(JSON.stringify([...response.headers]), /sk-live|upstream=|gzip/);
      if (status === 401) return assert.match(body, /refused the server's API key/);
      assert.deepEqual(
        [body, response.headers.get('retry-after')],
        ['Bearer [redacted] /?key=[redacted] 2024-10-21', '7'],
      );
    });
  }

  it('masks a secret however the bytes are cut, and changes nothing else', async () => {
    const words = fc.array(fc.constantFrom('sk-abc', 'sk-', 'sk-ab', 's', 'c', '京', '\n'));
    const property = fc.asyncProperty(words, fc.integer({ min: 1, max: 9 }), async (parts, size) => {
      const bytes = Buffer.from(parts.join(''));
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
        bytes.subarray(n * size, (n + 1) * size),
      );
      const output = await readText(ReadableStream.from(chunks).pipeThrough(createRedactor(['sk-abc'])));
      assert.equal(output, parts.join('').replaceAll('sk-abc', '[redacted]'));
    });
    await fc.assert(property);
  });

  it('follows no redirect, and says when the upstream is away', async (t) => {
    const elsewhere = await standIn(t, ['Hi']);
    const moved = await listen(t, (_, response) => response.writeHead(307, { location: elsewhere.baseUrl }).end());
    for (const [url, detail] of [
      [moved, /redirect/],
      [`http://127.0.0.1:${await freePort()}`, /could not be reached/],
    ]) {
      const response = await post(await proxyTo(t, url), {});
      assert.equal(response.status, 502);
      assert.match((await response.json()).detail, detail);
    }
    assert.deepEqual(elsewhere.requests, []);
  });

  it('refuses before it calls upstream', async (t) => {
    const upstream = await standIn(t, ['Hi']);
    const authorize = (request) => !request.headers.has('x-banned');
    const proxy = await proxyTo(t, upstream.baseUrl, { maxBodyBytes: 20, authorize });
    const form = { headers: { 'content-type': 'text/plain', 'sec-fetch-site': 'cross-site' } };
    const responses = [
      fetch(proxy),
      post(proxy, 'x'.repeat(21)),
      post(proxy, {}, { headers: { 'x-banned': '1' } }),
      post(proxy, {}, form),
    ];
    assert.deepEqual(
      (await Promise.all(responses)).map(({ status }) => status),
      [405, 413, 401, 415],
    );
    assert.deepEqual(upstream.requests, []);
    assert.throws(() => createProxyHandler({ url: 'localhost:11434' }), /http:\/\//);
  });

  it('keeps a malformed key out of the log', async (t) => {
    const errors = [];
    const more = { headers: { authorization: `${KEY}\nmore` }, onError: (error) => errors.push(error.message) };
    assert.equal((await post(await proxyTo(t, (await standIn(t, [])).baseUrl, more), {})).status, 500);
    assert.match(errors[0], /"authorization" holds a character/);
    assert.doesNotMatch(errors[0], /sk-live/);
  });
});

describe('createCompletionsHandler', () => {
  it('fixes the model and the system prompt, and sends on only roles and text', async (t) => {
    const upstream = await standIn(t, ['Hi']);
    const settings = { baseUrl: `${upstream.baseUrl}/`, model: 'small', apiKey: KEY, system: 'Be brief.' };
    const url = await serve(t, createCompletionsHandler(settings));
    await read(post(url, { model: 'big', n: 9, messages: [{ role: 'user', content: 'Hello', name: 'x' }] }));
    const messages = [
      { role: 'system', content: `Be brief.\n\n${catalogPrompt()}` },
      { role: 'user', content: 'Hello' },
    ];
    assert.equal(upstream.requests[0].url, '/v1/chat/completions');
    assert.deepEqual(upstream.requests[0].body, { model: 'small', stream: true, messages });
    assert.match((await read(post(url, { messages }))).error.message, /422.*system message/);
    assert.match((await read(ask(url))).error.message, /format="openai"/);
  });

  it('passes on attachments that come inline, and no URL for the upstream to fetch', async (t) => {
    const upstream = await standIn(t, ['Seen']);
    const url = await serve(t, createCompletionsHandler({ baseUrl: upstream.baseUrl, model: 'small' }));
    const send = (...content) => post(url, { messages: [{ role: 'user', content }] });
    const image = (url) => ({ type: 'image_url', image_url: { url } });
    const file = { type: 'file', file: { filename: 'a.pdf', file_data: 'data:application/pdf;base64,AA==' } };
    const parts = [{ type: 'text', text: 'Look' }, image('data:image/png;base64,AA=='), file];
    await read(send(...parts));
    assert.deepEqual(upstream.requests[0].body.messages[1].content, parts);
    assert.equal((await send(image(upstream.baseUrl))).status, 422);
  });

  it('names a missing setting when it is asked, not when it is made', async (t) => {
    assert.match((await read(ask(await serve(t, createCompletionsHandler({}))))).error.message, /503.*no base URL/);
  });
});
