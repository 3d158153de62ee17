import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ask, read, readUntil, until } from '../support/http.ts';
import { ai, chatServer, major, modelAt } from '../support/sdk.ts';
import { CUT, FOREVER, standIn } from '../support/stand-in.ts';

const OVERLOADED = { status: 503, message: 'Overloaded' };

describe(`fallback models, ai ${major}`, () => {
  for (const [name, reply] of [
    ['refuses', OVERLOADED],
    ['sends an error first', [{ error: 'Overloaded' }]],
    ['breaks off before any text', [CUT]],
    ['stays silent', [FOREVER]],
  ]) {
    it(`takes over from a model that ${name}`, async (t) => {
      const [first, second] = [await standIn(t, reply), await standIn(t, ['Second ', 'here'])];
      const fallbackAfter = name === 'stays silent' ? 200 : undefined;
      const { api, errors } = await chatServer(t, {
        model: modelAt(first),
        fallbackModels: [modelAt(second)],
        fallbackAfter,
      });
      const answer = await read(ask(api));
      assert.deepEqual([answer.text, answer.error, errors.length], ['Second here', undefined, 1]);
      await until(() => first.open === 0);
    });
  }

  it('does not take over once there is output', async (t) => {
    const [first, second] = [await standIn(t, ['Half', { error: 'Lost' }]), await standIn(t, ['Second'])];
    const { api } = await chatServer(t, { model: modelAt(first), fallbackModels: [modelAt(second)] });
    const answer = await read(ask(api));
    assert.deepEqual([answer.text, answer.error.kind, second.requests.length], ['Half', 'provider', 0]);
  });

  it('does not take over from a model that was stopped', async (t) => {
    const [first, second] = [await standIn(t, [FOREVER]), await standIn(t, ['Second'])];
    const { api, finishes, errors } = await chatServer(t, { model: modelAt(first), fallbackModels: [modelAt(second)] });
    const reader = await readUntil(ask(api), 'start');
    await until(() => first.requests.length);
    await reader.cancel();
    await until(() => first.open === 0 && finishes.length);
    assert.deepEqual([second.requests, errors], [[], []]);
  });

  it('fails when every model has', async (t) => {
    const upstream = await standIn(t, { status: 400, message: 'No' });
    const fallbackModels = [modelAt(upstream, 'b'), modelAt(upstream, 'c')];
    const { api, errors } = await chatServer(t, { model: modelAt(upstream, 'a'), fallbackModels });
    assert.equal((await read(ask(api))).error.kind, 'provider');
    assert.deepEqual([upstream.requests.map(({ body }) => body.model), errors.length], [['a', 'b', 'c'], 3]);
  });

  it("takes over an agent's later step without running its tool again", async (t) => {
    const [first, second] = [await standIn(t, [{ call: 'count' }], OVERLOADED), await standIn(t, ['Counted'])];
    let runs = 0;
    const count = ai.tool({ inputSchema: ai.jsonSchema({ type: 'object' }), execute: () => ++runs });
    const agent = new ai.ToolLoopAgent({ model: modelAt(first), tools: { count } });
    const { api } = await chatServer(t, { agent, fallbackModels: [modelAt(second)] });
    assert.deepEqual([(await read(ask(api))).text, runs], ['Counted', 1]);
  });
});
