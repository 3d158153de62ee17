import assert from 'node:assert/strict';
import { once } from 'node:events';
import { request } from 'node:http';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { createMcpEndpoint } from '../../../../src/cli/mcp/http.js';
import { serveLines } from '../../../../src/cli/mcp/stdio.js';
import { toNodeHandler } from '../../../../src/server/index.js';
import { serve } from '../../../support/serve.js';
import { outkit } from '../support/command.js';

const call = (method, params, id = 1) => JSON.stringify({ jsonrpc: '2.0', id, method, params });
const PING = call('ping');
const PONG = { jsonrpc: '2.0', id: 1, result: {} };
const NOTIFICATION = JSON.stringify({ jsonrpc: '2.0', method: 'notifications/initialized' });

/** The answers to `input`, which arrives a byte at a time. */
async function answersTo(input) {
  const bytes = Readable.from(
    [...Buffer.from(input)].map((byte) => Buffer.of(byte)),
    { objectMode: false },
  );
  const output = new PassThrough();
  await serveLines(bytes, output, '1.2.3');
  const lines = (await text(output.end())).split('\n').filter(Boolean);
  return lines.map((line) => JSON.parse(line));
}

describe('outkit mcp on stdio', () => {
  it('answers requests alone, the last one without its line break too', async () => {
    assert.deepEqual(await answersTo(`${NOTIFICATION}\r\n\n${JSON.stringify(PONG)}\n${PING}`), [PONG]);
  });

  it('keeps a line separator and a character of several bytes inside a message', async () => {
    const markdown = 'é\u2028😀';
    const [{ result }] = await answersTo(call('tools/call', { name: 'show', arguments: { markdown } }));
    assert.equal(result.content[0].text, markdown);
  });

  for (const [asked, given] of [
    ['2024-11-05', '2024-11-05'],
    ['1999-01-01', '2025-11-25'],
  ]) {
    it(`offers version ${given} to a client that asks for ${asked}`, async () => {
      const [{ result }] = await answersTo(call('initialize', { protocolVersion: asked }));
      assert.equal(result.protocolVersion, given);
    });
  }

  const errors = {
    'a line that is not JSON': ['{"a":', null, -32700],
    'JSON that is no request': ['{"id":7}', 7, -32600],
    'an empty batch': ['[]', null, -32600],
    'a batch that is too long': [`[${Array(33).fill(PING)}]`, null, -32600],
    'an unknown method': [call('server/discover'), 1, -32601],
    'an unknown tool': [call('tools/call', { name: 'draw' }), 1, -32602],
    'an unknown resource': [call('resources/read', { uri: 'ui://other' }), 1, -32002],
  };
  for (const [name, [line, id, code]] of Object.entries(errors)) {
    it(`answers ${name} with ${code}, and goes on`, async () => {
      const answers = await answersTo(`${line}\n${PING}\n`);
      assert.deepEqual(answers, [{ jsonrpc: '2.0', id, error: { code, message: answers[0].error.message } }, PONG]);
    });
  }
});

describe('outkit mcp over HTTP', () => {
  async function send(t, { path = '/mcp', body = PING, ...options }) {
    const origin = await serve(t, toNodeHandler(createMcpEndpoint('1.2.3')));
    const [response] = await once(request(origin + path, { method: 'POST', ...options }).end(body), 'response');
    return { status: response.statusCode, body: await text(response) };
  }

  it('answers the requests of a batch', async (t) => {
    const { body } = await send(t, { body: `[${PING},${NOTIFICATION},${call('ping', {}, 'b')}]` });
    assert.deepEqual(JSON.parse(body), [PONG, { ...PONG, id: 'b' }]);
  });

  const statuses = {
    'a page on this machine': [{ headers: { origin: 'http://localhost:5173' } }, 200],
    'a notification': [{ body: NOTIFICATION }, 202],
    'a body that is not JSON': [{ body: '{' }, 400],
    'another Host': [{ headers: { host: 'example.com' } }, 403],
    'another Origin': [{ headers: { origin: 'https://example.com' } }, 403],
    'an opaque Origin': [{ headers: { origin: 'null' } }, 403],
    'another path': [{ path: '/' }, 404],
    'a request for a stream': [{ method: 'GET', body: '' }, 405],
    'a body over the limit': [{ body: '', headers: { 'content-length': 4 * 1024 * 1024 + 1 } }, 413],
  };
  for (const [name, [options, status]] of Object.entries(statuses)) {
    it(`answers ${name} with ${status}`, async (t) => assert.equal((await send(t, options)).status, status));
  }

  it('says when the port is in use', async (t) => {
    const { port } = new URL(await serve(t, () => {}));
    const { code, err } = await outkit(t, 'mcp', '--port', port);
    assert.equal(code, 1);
    assert.match(err, /it is in use\. Choose another with --port/);
  });

  it('refuses a port that is no number', async (t) => {
    assert.equal((await outkit(t, 'mcp', '--port', 'http')).code, 2);
  });
});
