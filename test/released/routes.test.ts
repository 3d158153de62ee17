import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { MockLanguageModelV3 } from 'ai/test';
import { createChatHandler, createEnhanceHandler } from 'outkit-elements/server';
import { createStream } from 'outkit-elements/stream';
import { createServer } from 'vite';
import { listen } from './support/kit.js';

const posting = (body) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
});
const QUESTION = posting({ id: 'one', messages: [{ role: 'user', content: 'Hi' }] });

async function readUntil(response, words) {
  let text = '';
  for await (const chunk of response.body.pipeThrough(new TextDecoderStream()).values({ preventCancel: true })) {
    text += chunk;
    if (text.includes(words)) return;
  }
  assert.fail(`The body ended without "${words}": ${text}`);
}

describe("the released handlers' routes", { timeout: 30_000 }, () => {
  it('POST starts an answer, GET {api}/{chatId}/stream reads it again, and DELETE there stops it', async () => {
    const model = new MockLanguageModelV3({
      doStream: async ({ abortSignal }) => ({
        stream: new ReadableStream({
          start(controller) {
            controller.enqueue({ type: 'text-start', id: 't' });
            controller.enqueue({ type: 'text-delta', id: 't', delta: 'Hello' });
            abortSignal.addEventListener('abort', () => controller.error(abortSignal.reason));
          },
        }),
      }),
    });
    const handler = createChatHandler({ model, resume: true });
    const send = (path, init) => handler(new Request(`http://localhost/api/chat${path}`, init));

    assert.equal((await send('/one/stream')).status, 204);
    await readUntil(await send('', QUESTION), 'Hello');
    await readUntil(await send('/one/stream'), 'Hello');
    const stopped = once(model.doStreamCalls[0].abortSignal, 'abort');
    assert.equal((await send('/one/stream', { method: 'DELETE' })).status, 204);
    await stopped;
  });

  it('the enhance handler answers ?stream=false with JSON, and GET /components with the catalogue', async () => {
    const send = async (path, init) =>
      (await createEnhanceHandler({})(new Request(`http://localhost${path}`, init))).json();
    const { blocks, design } = await send('/render/enhance?stream=false', posting({ content: '- [x] Done' }));
    assert.equal(blocks[0].c, 'checkbox');
    assert.deepEqual(design, {});
    const [component] = (await send('/components')).components;
    for (const key of ['name', 'version', 'description', 'schema']) assert.ok(component[key], key);
  });
});

describe("the released demo's routes", () => {
  const cacheDir = mkdtempSync(join(tmpdir(), 'outkit-released-'));
  let demo, site;
  before(async () => {
    // Without these two, the demo's chat uses its scripted model.
    delete process.env.OUTKIT_BASE_URL;
    delete process.env.OUTKIT_MODEL;
    demo = await createServer({
      cacheDir,
      logLevel: 'silent',
      optimizeDeps: { noDiscovery: true },
      server: { middlewareMode: true, ws: false, watch: null, preTransformRequests: false },
    });
    site = await listen(demo.middlewares);
  });
  after(async () => {
    site.close();
    await demo.close();
    rmSync(cacheDir, { recursive: true });
  });

  it('/, /chat.html and /gallery.html are three pages', async () => {
    const pages = await Promise.all(
      ['/', '/chat.html', '/gallery.html'].map(async (path) => (await fetch(site.origin + path)).text()),
    );
    for (const page of pages) assert.match(page, /<title>/);
    assert.equal(new Set(pages).size, 3);
  });

  for (const protocol of [
    'ai-sdk',
    'outkit',
    'openai',
    'openai-responses',
    'anthropic',
    'gemini',
    'ollama',
    'ag-ui',
    'delta',
    'token',
    'text',
  ]) {
    it(`/api/stream sends a sample as ${protocol}`, async () => {
      const stream = createStream();
      await stream.request(`${site.origin}/api/stream?protocol=${protocol}&sample=comparison&speed=100000`);
      assert.equal(stream.protocol, protocol);
      assert.ok(stream.blocks.some(({ component }) => component === 'table'));
    });
  }

  it('/api/stream sends back what is posted, and plays a fault', async () => {
    const echo = await fetch(`${site.origin}/api/stream?protocol=text`, { method: 'POST', body: 'Hello' });
    assert.equal(await echo.text(), 'Hello');
    assert.equal((await fetch(`${site.origin}/api/stream?fault=denied`)).status, 401);
  });

  it('/api/chat answers, and /api/chat/model names no model', async () => {
    await readUntil(await fetch(`${site.origin}/api/chat`, QUESTION), '"type":"start"');
    assert.equal(await (await fetch(`${site.origin}/api/chat/model`)).json(), null);
  });
});
