import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { MAX_APP_LENGTH, readApp } from '../../../../src/mcp/host/app-resource.js';

const uri = 'ui://a';
const mimeType = 'text/html;profile=mcp-app';
const read = (...contents) => readApp({ readResource: () => ({ contents }) }, uri);

describe('readApp', () => {
  it('decodes a blob as UTF-8', async () => {
    assert.equal((await read({ uri, mimeType, blob: Buffer.from('<p>Živjo').toString('base64') })).html, '<p>Živjo');
  });

  it('takes the page among other contents', async () => {
    assert.equal((await read({ uri, mimeType: 'text/plain', text: 'No' }, { uri, mimeType, text: 'Yes' })).html, 'Yes');
  });

  it('keeps the declared domains, and names the entries that are none', async () => {
    const domains = ['https://*.example.com', 'wss://example.com:8443', 'cdn.example.com', 'https://example.com/lib/'];
    const others = ['*', 'https://*', 'https:', "'unsafe-eval'", 'a.com b.com', 'a.com;', 'a.com,b.com', 'a.com\n', 7];
    const app = await read({
      uri,
      mimeType,
      text: 'x',
      _meta: { ui: { csp: { connectDomains: [...domains, ...others] } } },
    });
    assert.deepEqual(app.csp, { connectDomains: domains });
    assert.deepEqual(
      app.refusedDomains.map((entry) => JSON.parse(entry)),
      others,
    );
  });

  it('shares one read among those who ask at once', async () => {
    let reads = 0;
    const client = { readResource: () => (reads++, { contents: [{ uri, mimeType, text: 'x' }] }) };
    await Promise.all([readApp(client, uri), readApp(client, uri)]);
    assert.equal(reads, 1);
  });

  it('gives up on a client that never answers', async (context) => {
    context.mock.timers.enable({ apis: ['setTimeout'] });
    const reading = readApp({ readResource: () => new Promise(() => {}) }, uri);
    context.mock.timers.tick(30_000);
    await assert.rejects(reading, /No answer came within 30 seconds/);
  });

  const FAULTS = {
    'is empty': () => read(),
    'is not HTML: its type is "image/png"': () => read({ uri, mimeType: 'image/png', blob: 'AA==' }),
    'is not base64': () => read({ uri, mimeType, blob: '!' }),
    'is larger than 16 MB': () => read({ uri, mimeType, text: 'x'.repeat(MAX_APP_LENGTH + 1) }),
    'starts with ui://': () => readApp({}, 'https://example.com/app'),
  };
  for (const [words, attempt] of Object.entries(FAULTS)) {
    it(`says "${words}" where that is the fault`, () =>
      assert.rejects(attempt, ({ message }) => message.includes(words)));
  }
});
