// When an answer waits for the reader, and what becomes of a reply that is never sent.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Conversation } from '../../../src/chat/index.js';
import { propsOf } from '../../support/streams.js';

const CALL = { type: 'tool-input-available', toolCallId: 'c', toolName: 'find', input: {} };
const RESULT = { type: 'tool-output-available', toolCallId: 'c', output: 1 };
const TEXT = { type: 'text-delta', id: 't', delta: 'Found.' };

async function chatAfter(events, options) {
  const chat = new Conversation({ request: () => ReadableStream.from([...events, { type: 'finish' }]), ...options });
  await chat.send('Find');
  return chat;
}

test('an answer that ends in text has not paused, though no step was announced', async () => {
  assert.equal((await chatAfter([CALL, RESULT, TEXT])).canContinue, false);
});

test('an answer that ends in a result has paused', async () => {
  assert.equal((await chatAfter([TEXT, CALL, RESULT])).canContinue, true);
});

test('an answer has paused when the model has yet to see a page tool’s result', async () => {
  assert.equal((await chatAfter([CALL, TEXT], { tools: { find: () => 1 }, maxSteps: 1 })).canContinue, true);
});

const ENDINGS = {
  Stop: (chat) => chat.stop(),
  'a failure': (_chat, source) => source.enqueue({ type: 'error', errorText: 'Down.' }),
};

for (const [name, end] of Object.entries(ENDINGS)) {
  test(`a call that is approved while the answer streams is cancelled by ${name}`, async () => {
    let source;
    const body = new ReadableStream({ start: (controller) => (source = controller) });
    const chat = new Conversation({ request: () => body });
    const stateOfCall = () => propsOf(chat.blocksAt(1), 'tool')[0]?.state;
    const turn = chat.send('Find');
    source.enqueue(CALL);
    source.enqueue({ type: 'tool-approval-request', toolCallId: 'c', approvalId: 'a' });
    while (stateOfCall() !== 'approval-requested') await new Promise(setImmediate);
    await chat.decide('c', true);
    end(chat, source);
    await turn;
    assert.equal(stateOfCall(), 'cancelled');
  });
}
