import assert from 'node:assert/strict';
import { once } from 'node:events';
import { get } from 'node:http';
import { json } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { eventStreamResponse } from '../../../../src/server/http/event-stream.ts';
import { loopbackOnly, toNodeHandler } from '../../../../src/server/index.ts';
import { createMemoryClients } from '../../../../src/server/resume/memory.ts';
import { listen, post, serve } from '../support/http.ts';

const echo = async (request) => Response.json({ path: new URL(request.url).pathname, body: await request.text() });

async function statusWithHost(url, host) {
  const [response] = await once(get(url, { headers: { host } }), 'response');
  return response.resume().statusCode;
}

describe('toNodeHandler', () => {
  it('takes the body and the URL that Express leaves after its parser and a mount', async (t) => {
    const url = await listen(t, async (request, response) => {
      Object.assign(request, { body: await json(request), originalUrl: request.url, url: '/' });
      await toNodeHandler(echo)(request, response);
    });
    assert.deepEqual(await (await post(`${url}/api/chat`, { a: 'é' })).json(), {
      path: '/api/chat',
      body: '{"a":"é"}',
    });
  });

  it('keeps a path with two slashes a path, and refuses a malformed host', async (t) => {
    const url = await serve(t, echo);
    assert.equal((await (await fetch(`${url}//a/b`)).json()).path, '//a/b');
    assert.equal(await statusWithHost(url, 'a b'), 400);
  });

  it('sends each cookie, and masks what a handler throws', async (t) => {
    const logged = t.mock.method(console, 'error', () => {});
    const headers = [
      ['set-cookie', 'a=1'],
      ['set-cookie', 'b=2'],
    ];
    const cookies = await fetch(await serve(t, async () => new Response(null, { status: 204, headers })));
    assert.deepEqual(cookies.headers.getSetCookie(), ['a=1', 'b=2']);
    const failure = await fetch(await serve(t, () => Promise.reject(new Error('secret'))));
    assert.deepEqual([failure.status, /secret/.test(await failure.text()), logged.mock.callCount()], [500, false, 1]);
  });
});

describe('loopbackOnly', () => {
  it('answers pages on any loopback port, and no others', async (t) => {
    const url = await serve(t, loopbackOnly(echo));
    const origin = 'http://localhost:5173';
    const preflight = await fetch(url, {
      method: 'OPTIONS',
      headers: { origin, 'access-control-request-headers': 'content-type' },
    });
    assert.equal(preflight.headers.get('access-control-allow-headers'), 'content-type');
    assert.equal((await post(url, {}, { headers: { origin } })).headers.get('access-control-allow-origin'), origin);
    for (const foreign of ['https://shop.example', 'http://localhost.shop.example', 'null']) {
      assert.equal((await post(url, {}, { headers: { origin: foreign } })).status, 403);
    }
    assert.equal(await statusWithHost(url, 'shop.example'), 403);
  });
});

it('keeps a silent event stream alive with comments', async (t) => {
  t.mock.timers.enable({ apis: ['setInterval'] });
  const reader = eventStreamResponse(new ReadableStream()).body.getReader();
  const next = reader.read();
  await nextTurn();
  t.mock.timers.tick(15_000);
  assert.equal(new TextDecoder().decode((await next).value), ':\n\n');
  await reader.cancel();
});

it('forgets what it keeps in memory when its time is up', async (t) => {
  t.mock.timers.enable({ apis: ['Date'] });
  const { publisher } = createMemoryClients();
  await publisher.set('key', 'value', { EX: 60 });
  assert.equal(await publisher.get('key'), 'value');
  t.mock.timers.tick(60_000);
  assert.equal(await publisher.get('key'), null);
});
