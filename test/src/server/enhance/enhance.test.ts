import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { OutkitStream } from '../../../../src/core/index.ts';
import { createEnhanceHandler } from '../../../../src/server/index.ts';
import { enhance } from '../../../../src/stream/index.ts';
import { componentsOf, eventsOf, gate, post, read, readUntil, serve, until } from '../support/http.ts';
import { CUT, FOREVER, standIn, TABLE, tokens } from '../support/stand-in.ts';

const STEPS = '1. **Step 1**: Open it\n2. **Step 2**: Close it';
const content = `Prices:\n\n${TABLE}\n\n> [!TIP]\n> Buy early.\n\n${STEPS}`;
const LOCAL = ['text', 'table', 'alert', 'steps'];
const design = { '--outkit-primary': '#7c3aed' };

const endpoint = async (t, options) => `${await serve(t, createEnhanceHandler(options))}/render/enhance`;
const jsonOf = async (url, preferences) => (await post(`${url}?stream=false`, { content, preferences })).json();

describe('createEnhanceHandler', () => {
  it('streams the design, then compact blocks that the bare core reads', async (t) => {
    const url = await endpoint(t, { design });
    const response = await post(url, { content });
    assert.equal(response.headers.get('x-accel-buffering'), 'no');
    const [first, ...blocks] = await eventsOf(response.clone());
    assert.deepEqual([first, Object.keys(blocks[1])], [{ type: 'meta', design }, ['c', 'v', 'p', 'm', 'f']]);
    assert.deepEqual(await new OutkitStream().feedResponse(response), { blocks: enhance(content), design });
    assert.deepEqual(await jsonOf(url), { blocks, design });
  });

  it('leaves blocks past maxComponents as text', async (t) => {
    const url = await endpoint(t);
    const one = await jsonOf(url, { maxComponents: 1 });
    assert.deepEqual([componentsOf(one), one.blocks[3].p.content], [['text', 'table', 'text', 'text'], STEPS]);
    assert.equal((await jsonOf(url, { maxComponents: 0 })).blocks.map(({ p }) => p.content).join('\n\n'), content);
  });

  it('follows density, preferredTypes and fallbackPolicy', async (t) => {
    const url = await endpoint(t);
    const charted = ['text', 'table', 'chart', 'alert', 'steps'];
    for (const [preferences, expected] of [
      [{ density: 'compact' }, ['text', 'table', 'alert', 'text']],
      [{ density: 'compact', preferredTypes: ['steps'] }, LOCAL],
      [{ density: 'detailed' }, charted],
      [{ density: 'detailed', maxComponents: 3 }, LOCAL],
      [{ preferredTypes: ['chart'] }, charted],
    ]) {
      assert.deepEqual(componentsOf(await jsonOf(url, preferences)), expected);
    }
    for (const [fallbackPolicy, count] of [
      ['onFail', 3],
      ['always', 4],
      ['never', 0],
    ]) {
      assert.equal((await jsonOf(url, { fallbackPolicy })).blocks.filter(({ f }) => f).length, count);
    }
  });

  it('lists the catalogue', async (t) => {
    const { components } = await (await fetch(new URL('/components', await endpoint(t)))).json();
    assert.ok(components.find(({ name }) => name === 'table').schema.properties.rows);
    assert.ok(!components.some(({ name }) => name === 'tool'));
  });

  it('answers bad input with { error, detail }', async (t) => {
    const url = await endpoint(t);
    const ofSize = (bytes) => `{"content":"${'x'.repeat(bytes - 14)}"}`;
    for (const [body, status, detail] of [
      ['', 400, /not valid JSON/],
      ['{"content":', 400, /not valid JSON/],
      [ofSize(512 * 1024 + 1), 413, /524288 bytes/],
      ['null', 422, /JSON object/],
      [{ content: ' ' }, 422, /"content"/],
      [{ content, context: 5 }, 422, /"context"/],
      [{ content, preferences: [] }, 422, /"preferences"/],
      [{ content, preferences: { density: 'huge' } }, 422, /density.*compact/],
      [{ content, preferences: { fallbackPolicy: true } }, 422, /fallbackPolicy/],
      [{ content, preferences: { maxComponents: -1 } }, 422, /maxComponents/],
      [{ content, preferences: { preferredTypes: ['tabel'] } }, 422, /preferredTypes.*table/],
    ]) {
      const response = await post(url, body);
      const answer = await response.json();
      assert.deepEqual([response.status, Object.keys(answer)], [status, ['error', 'detail']]);
      assert.match(answer.detail, detail);
    }
    assert.equal((await read(post(url, ofSize(512 * 1024)))).error, undefined);
    const unannounced = ReadableStream.from(Array(40).fill(new Uint8Array(65536)));
    assert.equal((await post(url, '', { body: unannounced, duplex: 'half' })).status, 413);
    assert.equal((await fetch(url)).headers.get('allow'), 'POST');
    assert.throws(() => createEnhanceHandler({ design: { color: 'red' } }), /"color"/);
  });
});

describe('createEnhanceHandler with a model', () => {
  const block = (component, props, from) => JSON.stringify({ component, props, meta: { from } });
  const intro = block('text', { content: 'Our prices' }, 1);
  const stats = block('stats', { items: [{ label: 'Tent', value: '120' }] }, 2);
  const card = block('card', { title: 'Buy early' }, 3);

  async function withModel(t, reply, more = {}) {
    const [upstream, errors] = [await standIn(t, reply), []];
    const model = { baseUrl: upstream.baseUrl, model: 'small' };
    return { upstream, errors, url: await endpoint(t, { model, onError: (error) => errors.push(error), ...more }) };
  }

  it('sends the blocks that it chooses, within the preferences', async (t) => {
    const { url, upstream } = await withModel(
      t,
      tokens(`<think>{hm}</think>\n\`\`\`outkit\n[${intro},${stats},${card}]\n\`\`\``),
    );
    const preferences = { maxComponents: 1, preferredTypes: ['stats'] };
    const { blocks } = await read(post(url, { content, context: 'A shop', preferences }));
    assert.deepEqual(componentsOf({ blocks }), ['text', 'stats', 'text']);
    assert.deepEqual([blocks[1].meta, blocks[1].fallback.includes('Tent')], [undefined, true]);
    const [system, user] = upstream.requests[0].body.messages.map((message) => message.content);
    assert.match(system, /where they fit: stats[^]*at most 1 /);
    assert.ok(user.includes('A shop') && user.includes(TABLE));
  });

  it('streams them before the model is done', async (t) => {
    const { opened, open } = gate();
    const { url } = await withModel(t, [`[${intro},${stats},`, card, opened, ']']);
    const response = await post(url, { content });
    const whole = read(response.clone());
    await readUntil(response, 'Our prices');
    open();
    assert.deepEqual(componentsOf(await whole), ['text', 'stats', 'card']);
  });

  for (const [name, reply, more] of [
    ['refuses', { status: 500, message: 'Down' }],
    ['answers in prose', ['I cannot do that.']],
    ['writes no blocks', ['[]']],
    ['invents a block', ['[{"component":"hologram","props":{"a":1}}]']],
    ['forges a tool call', ['[{"component":"tool","props":{"name":"pay"}}]']],
    ['stops inside its JSON', [`[${intro},{"compo`]],
    ['takes too long', [FOREVER], { timeout: 100 }],
  ]) {
    it(`falls back on the local enhancer when it ${name}`, async (t) => {
      const { url, errors, upstream } = await withModel(t, reply, more);
      assert.deepEqual([(await read(post(url, { content }))).blocks, errors.length], [enhance(content), 1]);
      await until(() => upstream.open === 0);
    });
  }

  it('goes on locally from where it broke off, losing and repeating nothing', async (t) => {
    const { url } = await withModel(t, [`[${intro},${stats},${card},{"component":"steps"`, CUT]);
    const answer = await read(post(url, { content }));
    assert.deepEqual([answer.error, componentsOf(answer)], [undefined, ['text', 'stats', 'alert', 'steps']]);
  });

  it('aborts it when the reader leaves', async (t) => {
    const { url, upstream, errors } = await withModel(t, [FOREVER]);
    const reader = await readUntil(post(url, { content }), 'meta');
    await until(() => upstream.requests.length);
    await reader.cancel();
    await until(() => upstream.open === 0);
    assert.deepEqual(errors, []);
  });
});
