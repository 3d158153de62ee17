// `format="ag-ui"` against an endpoint that validates every request with the official schema.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Conversation } from '../../src/chat/index.js';
import { serve } from '../support/serve.js';
import { propsOf } from '../support/streams.js';
import { agUiAgent, asks, calls, gives, HANGS, says } from './support/ag-ui-agent.js';
import { openChat } from './support/chat-page.js';
import { exampleUnder } from './support/docs.js';

const WHICH = { id: 'which', reason: 'input_required', message: 'Which account?' };
const SURE = { id: 'sure', reason: 'confirmation', message: 'Are you sure?' };
const PAY = [
  calls('c1', 'pay', { sum: 5 }),
  asks({ id: 'pay', reason: 'tool_call', toolCallId: 'c1', message: 'Pay 5 €?' }),
];

const rolesOf = ({ messages }) => messages.map(({ role }) => role);

describe('in the browser', { timeout: 240_000 }, () => {
  async function open(context, ...runs) {
    const { handle, requests } = agUiAgent(context, ...runs);
    const tag = exampleUnder('AG-UI').replace('<outkit-chat', '<outkit-chat storage-key="chat"');
    return { requests, ...(await openChat(context, tag, { routes: { '/api/agent': handle } })) };
  }

  test('the history and the state survive a reload', async (t) => {
    const state = [
      { type: 'STATE_SNAPSHOT', snapshot: { cart: [] } },
      { type: 'STATE_DELTA', delta: [{ op: 'add', path: '/cart/-', value: 'tea' }] },
    ];
    const { page, say, answer, idle, requests } = await open(t, [state, says('m1', 'Added.')]);
    await say('Add tea');
    await answer('Added.').waitFor();
    await idle();
    await page.reload();
    await say('Pay');
    await answer('Done.').waitFor();
    const [first, second] = requests;
    assert.equal(second.threadId, first.threadId);
    assert.deepEqual(second.messages.slice(0, 2), [
      first.messages[0],
      { id: 'm1', role: 'assistant', content: 'Added.' },
    ]);
    assert.deepEqual(second.state, { cart: ['tea'] });
  });

  test('an approved call gets its result in the same answer', async (t) => {
    const { say, answer, answers, button, requests } = await open(t, PAY, [gives('c1', 'ok'), says('m2', 'Paid.')]);
    await say('Pay');
    await answer('Pay 5 €?').waitFor();
    await button('Approve').click();
    await answer('Paid.').waitFor();
    assert.deepEqual(requests[1].resume, [{ interruptId: 'pay', status: 'resolved', payload: { approved: true } }]);
    assert.deepEqual(rolesOf(requests[1]), ['user', 'assistant']);
    assert.equal(await answers.count(), 1);
  });

  test('several interrupts are answered across a reload, and go in one resume', async (t) => {
    const properties = { seats: { type: 'integer' }, window: { type: 'boolean' }, note: { type: 'string' } };
    const form = { ...WHICH, responseSchema: { type: 'object', properties } };
    const { page, say, answer, button, requests } = await open(t, [asks(form, SURE)]);
    await say('Book');
    await page.getByLabel('Seats').fill('2');
    await button('Submit').click();
    await answer('Answered').waitFor();
    await page.waitForFunction(() => localStorage.chat.includes('"answered"'));
    await page.reload();
    await button('Deny').click();
    await answer('Done.').waitFor();
    assert.deepEqual(requests[1].resume, [
      { interruptId: 'which', status: 'resolved', payload: { seats: 2, window: false } },
      { interruptId: 'sure', status: 'resolved', payload: false },
    ]);
  });

  test('a message typed past an interrupt cancels it', async (t) => {
    const { say, answer, button, requests } = await open(t, [asks(WHICH)]);
    await say('Book');
    await button('Submit').waitFor();
    await say('Never mind');
    await answer('Done.').waitFor();
    await answer('Not answered').waitFor();
    assert.deepEqual(requests[1].resume, [{ interruptId: 'which', status: 'cancelled' }]);
  });

  test('a format of the page’s own can hide Edit and Regenerate', async (t) => {
    const routes = { '/api/chat': (_request, response) => response.end('Hello') };
    const { page, say, answer, idle, button } = await openChat(t, '<outkit-chat></outkit-chat>', { routes });
    await page.evaluate(
      `document.querySelector('outkit-chat').format = { body: () => ({}), offers: { edit: false, retry: false } }`,
    );
    await say('Hi');
    await answer('Hello').waitFor();
    await idle();
    await button('Good answer').waitFor();
    assert.equal(await button('Edit').or(button('Regenerate')).count(), 0);
  });

  test('an approval that the page cancels can be given again', async (t) => {
    const { chat, say, answer, button, requests } = await open(t, PAY);
    await chat.evaluate((element) =>
      element.addEventListener('outkit-interaction', (event) => event.preventDefault(), { once: true }),
    );
    await say('Pay');
    await button('Approve').click();
    await button('Approve').click();
    await answer('Done.').waitFor();
    assert.equal(requests.length, 2);
  });
});

describe('without the element', { timeout: 120_000 }, () => {
  async function start(context, options, ...runs) {
    const { handle, requests } = agUiAgent(context, ...runs);
    const chat = new Conversation({ api: await serve(context, handle), format: 'ag-ui', ...options });
    return { chat, requests };
  }
  const shown = (chat, name, index = 1) => propsOf(chat.blocksAt(index), name);
  const until = async (condition) => {
    while (!condition()) await new Promise((resolve) => setTimeout(resolve, 5));
  };

  test('a page tool is declared, and its result goes back though text followed the call', async (t) => {
    const parameters = { type: 'object', properties: { zone: { type: 'string' } } };
    const tools = { clock: { description: 'The time', parameters, execute: () => ({ hour: 9 }) }, bare: () => 1 };
    const { chat, requests } = await start(t, { tools }, [calls('c1', 'clock', {}, 'm1'), says('m2', 'One moment.')]);
    await chat.send('Time?');
    assert.deepEqual(requests[0].tools[0], { name: 'clock', description: 'The time', parameters });
    assert.deepEqual(requests[1].messages[2], {
      id: 'c1-result',
      role: 'tool',
      toolCallId: 'c1',
      content: '{"hour":9}',
    });
  });

  test('what a page tool throws goes back as its error', async (t) => {
    const { chat, requests } = await start(t, { tools: { clock: () => Promise.reject(new Error('No clock.')) } }, [
      calls('c1', 'clock', {}),
    ]);
    await chat.send('Time?');
    assert.equal(requests[1].messages[2].error, 'No clock.');
  });

  test('the agent’s own calls go back under their ids, with encrypted reasoning', async (t) => {
    const reasoning = [
      { type: 'REASONING_MESSAGE_CHUNK', messageId: 'r1', delta: 'Hm.' },
      { type: 'REASONING_ENCRYPTED_VALUE', subtype: 'message', entityId: 'r1', encryptedValue: 'xyz' },
    ];
    const run = [
      reasoning,
      says('m1', 'Looking.'),
      calls('c1', 'find', { q: 1 }, 'm1'),
      gives('c1', 'found'),
      says('m2', 'Here.'),
    ];
    const { chat, requests } = await start(t, {}, run);
    await chat.send('Find');
    await chat.send('Thanks');
    assert.deepEqual(requests[1].messages.slice(1, -1), [
      { id: 'r1', role: 'reasoning', content: 'Hm.', encryptedValue: 'xyz' },
      {
        id: 'm1',
        role: 'assistant',
        content: 'Looking.',
        toolCalls: [{ id: 'c1', type: 'function', function: { name: 'find', arguments: '{"q":1}' } }],
      },
      { id: 'result-of-c1', role: 'tool', toolCallId: 'c1', content: 'found' },
      { id: 'm2', role: 'assistant', content: 'Here.' },
    ]);
  });

  test('attachments go as data or as addresses', async (t) => {
    const { chat, requests } = await start(t, {});
    await chat.send('', [
      { url: 'data:image/png;base64,AAAA', mediaType: 'image/png' },
      { url: 'https://a.test/a.pdf', mediaType: 'application/pdf' },
    ]);
    assert.deepEqual(requests[0].messages[0].content, [
      { type: 'image', source: { type: 'data', value: 'AAAA', mimeType: 'image/png' } },
      { type: 'document', source: { type: 'url', value: 'https://a.test/a.pdf', mimeType: 'application/pdf' } },
    ]);
  });

  const COUNTS = [{ type: 'STATE_DELTA', delta: [{ op: 'replace', path: '/count', value: 2 }] }, says('m1', 'Two.')];

  test('the page’s state holds until a run changes it, and again when the page does', async (t) => {
    const { chat, requests } = await start(t, { body: { state: { count: 1 } } }, COUNTS);
    await chat.send('a');
    await chat.send('b');
    chat.options.body = { state: { count: 7 } };
    await chat.send('c');
    assert.deepEqual(
      requests.map(({ state }) => state.count),
      [1, 2, 7],
    );
  });

  test('another version of an answer starts from the state before it', async (t) => {
    const { chat, requests } = await start(t, { body: { state: { count: 1 } } }, COUNTS);
    await chat.send('a');
    await chat.regenerate();
    assert.deepEqual(requests[1].state, { count: 1 });
  });

  test('a denied call shows as denied, and later runs have no resume', async (t) => {
    const { chat, requests } = await start(t, {}, PAY, [gives('c1', 'Refused.'), says('m2', 'Not paid.')]);
    await chat.send('Pay');
    await chat.decide('c1', false);
    await chat.send('Thanks');
    assert.equal(shown(chat, 'tool')[0].state, 'output-denied');
    assert.equal(requests[2].resume, undefined);
  });

  test('a call that was typed past has no result in the resume, and one from then on', async (t) => {
    const { chat, requests } = await start(t, {}, PAY, [gives('c1', 'Cancelled.'), says('m2', 'Fine.')]);
    for (const text of ['Pay', 'No', 'Thanks']) await chat.send(text);
    assert.deepEqual(rolesOf(requests[1]), ['user', 'assistant', 'user']);
    assert.deepEqual(rolesOf(requests[2]), ['user', 'assistant', 'tool', 'user', 'assistant', 'user']);
    assert.deepEqual(shown(chat, 'tool', 3), []);
  });

  for (const [name, goBack] of Object.entries({
    regenerate: (chat) => chat.regenerate(),
    retry: (chat) => chat.retry(),
    edit: (chat) => chat.edit(chat.shown[0].id, 'Other'),
  })) {
    test(`${name} cancels an open interrupt`, async (t) => {
      const { chat, requests } = await start(t, {}, [asks(WHICH)]);
      await chat.send('Book');
      await goBack(chat);
      assert.deepEqual(requests[1].resume, [{ interruptId: 'which', status: 'cancelled' }]);
    });
  }

  test('a resume that the server refused is sent again by Retry', async (t) => {
    const { chat, requests } = await start(t, {}, [asks(WHICH)], [{ status: 503 }]);
    await chat.send('Book');
    await chat.answer('which', 'Work');
    await chat.retry();
    assert.deepEqual(requests[2].resume, [{ interruptId: 'which', status: 'resolved', payload: 'Work' }]);
  });

  test('a cancellation that the server refused goes with the next message', async (t) => {
    const { chat, requests } = await start(t, {}, [asks(WHICH)], [{ status: 503 }]);
    for (const text of ['Book', 'No', 'No!']) await chat.send(text);
    assert.deepEqual(requests[2].resume, [{ interruptId: 'which', status: 'cancelled' }]);
  });

  test('an expired interrupt is cancelled along with the answer to another', async (t) => {
    const { chat, requests } = await start(t, {}, [asks({ ...WHICH, expiresAt: '2020-01-01T00:00:00Z' }, SURE)]);
    await chat.send('Book');
    await chat.answer('sure', true);
    assert.deepEqual(
      requests[1].resume.map(({ status }) => status),
      ['cancelled', 'resolved'],
    );
  });

  test('the same interrupt can be asked again', async (t) => {
    const { chat, requests } = await start(t, {}, [asks(WHICH)], [asks(WHICH)]);
    await chat.send('Book');
    await chat.answer('which', 'Wrong');
    await chat.answer('which', 'Work');
    assert.deepEqual(
      shown(chat, 'interrupt').map(({ answer }) => answer),
      ['Wrong', 'Work'],
    );
    assert.equal(requests[2].resume[0].payload, 'Work');
  });

  test('Approve and then Stop ends the call as cancelled', async (t) => {
    const { chat, requests } = await start(t, {}, PAY, [says('m2', 'Paying'), HANGS]);
    await chat.send('Pay');
    void chat.decide('c1', true);
    await until(() => shown(chat, 'text').length);
    await chat.send('Stop that');
    assert.equal(shown(chat, 'tool')[0].state, 'cancelled');
    assert.deepEqual(rolesOf(requests[2]), ['user', 'assistant', 'tool', 'assistant', 'user']);
  });

  test('an answer stays given when a reload cuts off the resumed run', async (t) => {
    const { chat, requests } = await start(t, {}, [asks(WHICH)], [says('m2', 'Paying'), HANGS]);
    await chat.send('Book');
    void chat.answer('which', 'Work');
    await until(() => shown(chat, 'text').length);
    chat.messages = structuredClone(chat.messages);
    await chat.recover();
    await chat.send('And?');
    assert.deepEqual([shown(chat, 'interrupt')[0].state, requests[2].resume], ['answered', undefined]);
  });

  test('a resumed run that says nothing leaves no Continue', async (t) => {
    const { chat } = await start(t, {}, PAY, []);
    await chat.send('Pay');
    await chat.decide('c1', false);
    assert.equal(chat.canContinue, false);
  });

  test('the LangGraph adapter’s interrupt is answered with a command', async (t) => {
    const value = JSON.stringify({ actionRequests: [{ name: 'pay', args: { sum: 5 } }], reviewConfigs: [] });
    const run = [calls('c1', 'pay', { sum: 5 }), { type: 'CUSTOM', name: 'on_interrupt', value }];
    const { chat, requests } = await start(t, { body: { forwardedProps: { user: 'ada' } } }, run);
    await chat.send('Pay');
    await chat.decide('c1', true);
    assert.deepEqual(requests[1].forwardedProps, {
      user: 'ada',
      command: { resume: { decisions: [{ type: 'approve' }] } },
    });
  });
});
