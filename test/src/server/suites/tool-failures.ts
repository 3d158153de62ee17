import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { z } from 'zod';
import { Conversation } from '../../../../src/chat/index.ts';
import { ai, chatServer, major, modelAt } from '../support/sdk.ts';
import { standIn } from '../support/stand-in.ts';

const LOCKED = new Error('table rooms_v2 is locked');
const MASKED = 'Something went wrong on the server.';

const FAILURES = {
  throws() {
    throw LOCKED;
  },
  rejects: () => Promise.reject(LOCKED),
  async *'fails after a first output'() {
    yield 'Looking';
    throw LOCKED;
  },
};

const HOSTS = {
  'a model': (base) => base,
  'an agent': (base) => ({ agent: new ai.ToolLoopAgent(base) }),
  'an agent of its own kind': (base) => ({
    agent: { tools: base.tools, stream: (call) => ai.streamText({ ...base, ...call }) },
  }),
};

/** The model calls the tool and answers. A second question then goes to another instance. */
async function converse(t, { tool, host = HOSTS['a model'], input = { room: 1 }, options }) {
  const upstream = await standIn(t, [{ call: 'book', input }], ['Sorry']);
  const tools = { book: ai.tool({ inputSchema: z.object({ room: z.number() }), ...tool }) };
  const start = () => chatServer(t, { ...host({ model: modelAt(upstream), tools }), ...options });
  const { api, errors } = await start();
  const chat = new Conversation({ api });
  await chat.send('Book it');
  if (tool.needsApproval) await chat.decide('call-1', true);
  chat.options = { api: (await start()).api };
  await chat.send('Why?');
  const results = upstream.requests.slice(1).map(({ body }) => body.messages.find(({ role }) => role === 'tool'));
  return { results: results.map(({ content }) => content), errors, inBrowser: JSON.stringify(chat.messages) };
}

describe(`a tool's failure, ai ${major}`, () => {
  for (const [hostName, host] of Object.entries(HOSTS)) {
    for (const [failure, execute] of Object.entries(FAILURES)) {
      for (const needsApproval of [false, true]) {
        const subject = `${needsApproval ? 'an approved' : 'a'} tool of ${hostName} ${failure}`;
        it(`reads the same in every request, and is known only to onError, when ${subject}`, async (t) => {
          const { results, errors, inBrowser } = await converse(t, { tool: { execute, needsApproval }, host });
          assert.deepEqual(results, [MASKED, MASKED]);
          assert.doesNotMatch(inBrowser, /rooms_v2/);
          assert.deepEqual(errors, [LOCKED]);
        });
      }
    }
  }

  it('is told in the words of toolErrorText', async (t) => {
    const toolErrorText = (error, { toolName }) => error === LOCKED && `${toolName} is busy.`;
    const { results } = await converse(t, { tool: { execute: FAILURES.throws }, options: { toolErrorText } });
    assert.deepEqual(results, ['book is busy.', 'book is busy.']);
  });

  it('stays masked when toolErrorText itself throws', async (t) => {
    const options = { toolErrorText: FAILURES.throws };
    const { results } = await converse(t, { tool: { execute: FAILURES.throws }, options });
    assert.deepEqual(results, [MASKED, MASKED]);
  });

  it('tells the model in every request what was wrong with its own input', async (t) => {
    const { results } = await converse(t, { tool: { execute: () => 'Booked' }, input: { room: 'attic' } });
    assert.match(results[0], /expected number/);
    assert.equal(results[1], results[0]);
  });

  it('masks what a repair of the call throws', async (t) => {
    const options = { settings: { experimental_repairToolCall: FAILURES.throws } };
    const { results } = await converse(t, { tool: { execute: () => 'Booked' }, input: { room: 'attic' }, options });
    assert.deepEqual(results, [MASKED, MASKED]);
  });

  it('leaves a transform of the settings at work', async (t) => {
    const shout = (part) => (part.type === 'text-delta' ? { ...part, text: part.text.toUpperCase() } : part);
    const transform = () => new TransformStream({ transform: (part, output) => output.enqueue(shout(part)) });
    const options = { settings: { experimental_transform: transform } };
    assert.match((await converse(t, { tool: { execute: FAILURES.throws }, options })).inBrowser, /SORRY/);
  });
});
