import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { catalogPrompt } from '../../../../src/blocks/index.ts';
import { createEnhanceHandler, outkitMiddleware } from '../../../../src/server/index.ts';
import { componentsOf, post, read, serve } from '../support/http.ts';
import { ai, major, modelAt } from '../support/sdk.ts';
import { standIn, TABLE, tokens } from '../support/stand-in.ts';

describe(`outkitMiddleware, ai ${major}`, () => {
  const lesson = catalogPrompt();
  const output = ai.Output.json();
  for (const [name, middleware, settings, expected] of [
    ['adds a system message', outkitMiddleware(), {}, [lesson]],
    ['joins the one that is there', outkitMiddleware(), { system: 'Be brief.' }, [`Be brief.\n\n${lesson}`]],
    ['teaches once when stacked twice', [outkitMiddleware(), outkitMiddleware()], {}, [lesson]],
    [
      'offers only the named blocks',
      outkitMiddleware({ blocks: ['chart'] }),
      {},
      [catalogPrompt({ blocks: ['chart'] })],
    ],
    ['leaves structured output alone', outkitMiddleware(), { output }, []],
  ]) {
    it(name, async (t) => {
      const upstream = await standIn(t, ['{}']);
      const model = ai.wrapLanguageModel({ model: modelAt(upstream), middleware });
      await ai.streamText({ model, prompt: 'Hi', ...settings }).consumeStream();
      const system = upstream.requests[0].body.messages.filter(({ role }) => role === 'system');
      assert.deepEqual(
        system.map(({ content }) => content),
        expected,
      );
    });
  }
});

describe(`enhance handler with a model of ai ${major}`, () => {
  it('lets the model choose, and the local enhancer take over when it fails', async (t) => {
    const chart = { component: 'chart', props: { labels: ['Tent'], series: [{ name: 'Price', data: [120] }] } };
    const upstream = await standIn(t, tokens(JSON.stringify([chart])), { status: 500, message: 'Down' });
    const errors = [];
    const url = await serve(
      t,
      createEnhanceHandler({ model: modelAt(upstream), onError: (error) => errors.push(error) }),
    );
    assert.deepEqual(componentsOf(await read(post(url, { content: TABLE }))), ['chart']);
    assert.deepEqual(componentsOf(await read(post(url, { content: TABLE }))), ['table']);
    assert.deepEqual(
      errors.map(({ message }) => message),
      ['Down'],
    );
  });
});
