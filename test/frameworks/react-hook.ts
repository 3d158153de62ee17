// Tests of useBlockStream() for each version of React. The page's globals come from react/probe/main.js.
import assert from 'node:assert/strict';
import { test } from 'node:test';

export function testHook(openProbe) {
  async function openHook(context) {
    const app = await openProbe(context);
    await app.page.evaluate(() => render(Streamed));
    return app;
  }

  test('many chunks make one update a frame, and the functions keep their identity', async (context) => {
    const { page } = await openHook(context);
    const result = await page.evaluate(async () => {
      const { feedChunk } = hook;
      feedChunk('[{"c":"alert","p":{"message":"First"}},{"c":"text","p":{"content":"a');
      await nextFrame();
      const before = hook;
      const updates = [];
      for (let frame = 0; frame < 3; frame++) {
        const count = commits.length;
        for (let chunk = 0; chunk < 100; chunk++) {
          feedChunk('a');
          // React would render here if it had been told of a change.
          await Promise.resolve();
        }
        await nextFrame();
        updates.push(commits.length - count);
      }
      const isSame = hook.feedChunk === feedChunk && hook.blocks[0] === before.blocks[0];
      return { updates, isSame, length: hook.blocks[1].props.content.length };
    });
    assert.deepEqual(result, { updates: [1, 1, 1], isSame: true, length: 301 });
  });

  test('every way to feed reaches the state, and reset clears it', async (context) => {
    const { page } = await openHook(context);
    const states = await page.evaluate(async () => {
      const block = '{"c":"text","p":{"content":"Hi"}}';
      const feeds = [
        () => hook.feedMeta({ '--outkit-radius': '0' }),
        () => hook.feedChunk(block),
        () => hook.feedDone(),
        () => hook.reset(),
        () => hook.feedSSE(`data: ${block}\n\ndata: [DONE]\n\n`),
        () => [hook.reset(), hook.feedEvent(block)],
        () => [hook.reset(), hook.feedText('Hi **th')],
        () => hook.stop(),
      ];
      const states = [];
      for (const feed of feeds) {
        feed();
        await nextFrame();
        const { streamState, isStreaming, blocks, design, interrupted } = hook;
        states.push([streamState, isStreaming, blocks.length, Object.keys(design).length, interrupted].join(' '));
      }
      return states;
    });
    assert.deepEqual(states, [
      'streaming true 0 1 false',
      'streaming true 1 1 false',
      'done false 1 1 false',
      'idle false 0 0 false',
      'done false 1 0 false',
      'streaming true 1 0 false',
      'streaming true 1 0 false',
      'done false 1 0 true',
    ]);
  });

  test('the end arrives in a tab that gets no frames', async (context) => {
    const { page } = await openHook(context);
    const state = await page.evaluate(async () => {
      window.requestAnimationFrame = () => 0;
      await hook.feedResponse(await fetch('/api/blocks'));
      await new Promise((resolve) => setTimeout(resolve));
      return [hook.streamState, hook.blocks.length];
    });
    assert.deepEqual(state, ['done', 1]);
  });

  test('a failure rejects, is in the state, and goes to the latest onError', async (context) => {
    const { page } = await openHook(context);
    const reports = await page.evaluate(async () => {
      const reports = [];
      render(Streamed, { options: { maxBytes: 40, onError: ({ kind }) => reports.push(`onError ${kind}`) } });
      await hook.feedResponse(new Response('word '.repeat(20))).catch(({ kind }) => reports.push(`rejected ${kind}`));
      await nextFrame();
      return [...reports, `${hook.streamState} ${hook.error.kind}`, hook.blocks.length];
    });
    assert.deepEqual(reports, ['onError limit', 'rejected limit', 'error limit', 1]);
  });

  test("a stream begun once in an effect survives StrictMode's second mount", async (context) => {
    const { page, finish } = await openProbe(context);
    const mounts = await page.evaluate(() => {
      let mounts = 0;
      render(Streamed, { onMount: ({ request }) => mounts++ || request('/api/stream') });
      return mounts;
    });
    assert.equal(mounts, 2);
    await page.getByRole('cell', { name: '90 days' }).waitFor();
    finish();
    await page.getByText('createPool', { exact: true }).waitFor();
    await page.waitForFunction(() => hook.streamState === 'done' && !hook.interrupted);
  });

  test('unmounting closes the connection', async (context) => {
    const { page, whenClosed } = await openHook(context);
    await page.evaluate(() => void (window.reading = fetch('/api/stream').then(hook.feedResponse)));
    await page.getByRole('cell', { name: '90 days' }).waitFor();
    await Promise.all([whenClosed(), page.evaluate(() => unmount())]);
    assert.ok(await page.evaluate(async () => (await reading).blocks.length));
  });

  test('a response that arrives after unmounting is cancelled', async (context) => {
    const { page, whenClosed } = await openHook(context);
    const [, { blocks }] = await Promise.all([
      whenClosed(),
      page.evaluate(() => {
        unmount();
        return fetch('/api/stream').then(hook.feedResponse);
      }),
    ]);
    assert.deepEqual(blocks, []);
  });
}
