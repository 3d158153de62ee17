import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Conversation } from '../../../../src/chat/index.ts';
import { ask, eventsOf, post, read, until, userSays } from '../support/http.ts';
import { ai, chatServer, major, modelAt } from '../support/sdk.ts';
import { FOREVER, standIn } from '../support/stand-in.ts';

const PAY = [{ call: 'pay', input: { amount: 5 } }];

/** A tool that keeps the input of each run. */
function payTool(more = {}) {
  const runs = [];
  const pay = ai.tool({
    inputSchema: ai.jsonSchema({ type: 'object' }),
    execute: (input) => runs.push(input),
    ...more,
  });
  return { runs, tools: { pay } };
}

/** Asks, and gives a function that answers the approval request in the reply. */
async function requestApproval(api) {
  const events = await eventsOf(ask(api));
  const { approvalId, toolCallId, signature } = events.find(({ type }) => type === 'tool-approval-request');
  return (approved, input = { amount: 5 }) => {
    const approval = { id: approvalId, approved, signature };
    const parts = [{ type: 'tool-pay', toolCallId, input, state: 'approval-responded', approval }];
    return eventsOf(post(api, { id: 'chat-1', messages: [userSays('Hello'), { id: 'a1', role: 'assistant', parts }] }));
  };
}

describe(`steps, ai ${major}`, () => {
  const agentOf = (settings) => ({ agent: new ai.ToolLoopAgent(settings) });
  for (const [name, optionsOf, steps] of [
    ['at five by default', (base) => base, 5],
    ['at maxSteps, whatever stopWhen says', (base) => ({ ...base, maxSteps: 2, stopWhen: ai.stepCountIs(9) }), 2],
    ['at stopWhen', (base) => ({ ...base, stopWhen: [ai.hasToolCall('pay')] }), 1],
    ['an agent at five', (base) => agentOf(base), 5],
    ['an agent at its own condition', (base) => agentOf({ ...base, stopWhen: ai.stepCountIs(3) }), 3],
    [
      'an agent that sets its conditions aside',
      (base) => agentOf({ ...base, prepareCall: (call) => ({ ...call, stopWhen: () => false }) }),
      5,
    ],
  ]) {
    it(`stops ${name}`, async (t) => {
      const upstream = await standIn(t, PAY);
      const { runs, tools } = payTool();
      const { api, finishes } = await chatServer(t, optionsOf({ model: modelAt(upstream), tools }));
      const answer = await read(ask(api));
      await until(() => finishes.length && upstream.open === 0);
      assert.deepEqual([answer.error, answer.finishReason], [undefined, 'tool-calls']);
      assert.deepEqual(
        [runs.length, upstream.requests.length, finishes[0].usage.totalTokens],
        [steps, steps, 15 * steps],
      );
    });
  }

  it('lets a chat continue after maxSteps, but not after stopWhen', async (t) => {
    const base = { model: modelAt(await standIn(t, PAY)), tools: payTool().tools };
    const [paid, never] = [ai.hasToolCall('pay'), async () => false];
    const offers = [];
    for (const options of [
      { ...base, stopWhen: never, maxSteps: 1 },
      { ...base, stopWhen: paid },
      { ...base, stopWhen: paid, maxSteps: 1 },
      agentOf({ ...base, stopWhen: paid }),
    ]) {
      const chat = new Conversation({ api: (await chatServer(t, options)).api });
      await chat.send('Pay');
      offers.push(`${chat.status} ${chat.canContinue}`);
    }
    assert.deepEqual(offers, ['ready true', 'ready false', 'ready false', 'ready false']);
  });

  it('passes prepareStep through', async (t) => {
    const upstream = await standIn(t, PAY, ['Paid']);
    const prepareStep = ({ stepNumber }) => (stepNumber ? { model: modelAt(upstream, 'later') } : undefined);
    const { api } = await chatServer(t, { model: modelAt(upstream), tools: payTool().tools, prepareStep });
    assert.equal((await read(ask(api))).text, 'Paid');
    assert.deepEqual(
      upstream.requests.map(({ body }) => body.model),
      ['main', 'later'],
    );
  });

  it('masks what a tool throws', async (t) => {
    const { tools } = payTool({ execute: () => Promise.reject(new Error('password=hunter2')) });
    const { api, errors } = await chatServer(t, { model: modelAt(await standIn(t, PAY, ['Sorry'])), tools });
    const { blocks } = await read(ask(api));
    assert.equal(blocks[0].props.state, 'output-error');
    assert.doesNotMatch(JSON.stringify(blocks), /hunter2/);
    assert.deepEqual(
      errors.map(({ message }) => message),
      ['password=hunter2'],
    );
  });

  it('times out on a tool that ignores its signal', async (t) => {
    const { tools } = payTool({ execute: () => FOREVER });
    const { api } = await chatServer(t, { model: modelAt(await standIn(t, PAY)), tools, timeout: 300 });
    assert.match((await read(ask(api))).error.message, /took more than/);
  });
});

describe(`approvals, ai ${major}`, () => {
  for (const approved of [true, false]) {
    it(`${approved ? 'runs' : 'never runs'} a tool that the user ${approved ? 'approves' : 'denies'}`, async (t) => {
      const { runs, tools } = payTool({ needsApproval: true });
      const { api } = await chatServer(t, { model: modelAt(await standIn(t, PAY, ['Noted'])), tools });
      const answer = await requestApproval(api);
      assert.deepEqual(runs, []);
      const events = await answer(approved);
      assert.deepEqual(events[0], { type: 'start', messageId: 'a1' });
      assert.ok(events.some(({ type }) => type === (approved ? 'tool-output-available' : 'tool-output-denied')));
      assert.deepEqual(runs, approved ? [{ amount: 5 }] : []);
    });
  }

  const toolApproval = { pay: 'user-approval' };
  for (const [place, optionsOf] of [
    ['the handler', (base) => ({ ...base, toolApproval })],
    ['its settings', (base) => ({ ...base, settings: { toolApproval } })],
    ['an agent', (base) => ({ agent: new ai.ToolLoopAgent({ ...base, toolApproval }) })],
  ]) {
    it(`never runs a tool unapproved with toolApproval on ${place}`, async (t) => {
      const { runs, tools } = payTool();
      const { api, errors } = await chatServer(
        t,
        optionsOf({ model: modelAt(await standIn(t, PAY, ['Paid'])), tools }),
      );
      if (major === 6) {
        assert.equal((await ask(api)).status, 500);
        assert.match(errors[0].message, /needsApproval/);
        return assert.deepEqual(runs, []);
      }
      const answer = await requestApproval(api);
      assert.deepEqual(runs, []);
      await answer(true);
      assert.equal(runs.length, 1);
    });
  }

  it('with a secret, runs only the call that the model made', async (t) => {
    const { runs, tools } = payTool({ needsApproval: true });
    const model = modelAt(await standIn(t, PAY, ['Paid']));
    const answer = await requestApproval((await chatServer(t, { model, tools, approvalSecret: 'only-ours' })).api);
    assert.ok((await answer(true, { amount: 5000 })).some(({ type }) => type === 'error'));
    await answer(true);
    assert.deepEqual(runs, [{ amount: 5 }]);
  });
});
