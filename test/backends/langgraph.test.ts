// `format="langgraph"` and its protocol, against the real LangGraph dev server with a scripted model.
import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';
import { Client } from '@langchain/langgraph-sdk';
import { Conversation } from '../../src/chat/index.js';
import { textOfMessage } from '../../src/chat/message.js';
import { createProxyHandler, toNodeHandler } from '../../src/server/index.js';
import { serve } from '../support/serve.js';
import { kindsOf, propsOf } from '../support/streams.js';
import { openChat } from './support/chat-page.js';
import { exampleUnder } from './support/docs.js';
import { startLangGraph } from './support/langgraph-server.js';

const server = await startLangGraph('test/backends/langgraph');
after(server.stop);
const client = new Client({ apiUrl: server.url, apiKey: null });

const threadIdOf = (messages) => messages.at(-1).memory.threadId;

/** What the server's thread holds, and so what the model sees next. */
async function threadOf(messages) {
  const { values } = await client.threads.getState(threadIdOf(messages));
  return values.messages.map(({ type, content }) => (type === 'tool' ? 'tool' : content));
}

describe('in the browser', { timeout: 240_000 }, () => {
  async function open(context, agent = 'agent', more = '') {
    const tag = exampleUnder('LangGraph')
      .replace('http://127.0.0.1:2024', server.url)
      .replace('agent="agent"', `agent="${agent}" storage-key="chat" ${more}`);
    const chat = await openChat(context, tag);
    const messages = () => chat.chat.evaluate((element) => element.messages);
    async function ask(question, expected) {
      await chat.say(question);
      await chat.answer(expected).waitFor();
      await chat.idle();
    }
    return { ...chat, messages, ask };
  }

  test('the thread survives a reload, and a new chat gets another', async (t) => {
    const { page, chat, ask, messages } = await open(t);
    await ask('one', 'Answer 1.');
    await page.reload();
    await ask('two', 'Answer 3.');
    assert.deepEqual(await threadOf(await messages()), ['one', 'Answer 1.', 'two', 'Answer 3.']);
    await chat.evaluate((element) => element.clear());
    await ask('three', 'Answer 1.');
  });

  test('Stop cancels the run, and the next message is answered', async (t) => {
    const { say, ask, answer, button, messages } = await open(t);
    await say('slow');
    await answer('tick tick').waitFor();
    await button('Stop').click();
    await ask('say Next', 'Next');
    const runs = await client.runs.list(threadIdOf(await messages()));
    assert.deepEqual(runs.map(({ status }) => status).sort(), ['interrupted', 'success']);
  });

  test('two approvals survive a reload, and only the approved call runs', async (t) => {
    const { page, say, idle, answer, answers, button } = await open(t);
    await say('book Oslo Bern');
    await button('Deny').nth(1).click();
    await idle();
    await page.reload();
    await button('Approve').click();
    await answer('The tool said: Booked Oslo.').waitFor();
    assert.deepEqual(await answers.locator('summary .status').allInnerTexts(), ['Done', 'Denied']);
  });

  test('a form from the interrupt’s schema sends a real number', async (t) => {
    const { page, say, answer, button } = await open(t, 'ask');
    const responseSchema = { type: 'object', properties: { seats: { type: 'integer' } } };
    await say(JSON.stringify(['How many?', { responseSchema }]));
    await page.getByLabel('Seats').fill('2');
    await button('Submit').click();
    await answer('Got {"seats":2}').waitFor();
  });

  test('Edit leaves the old turn out of the thread', async (t) => {
    const { page, ask, answer, idle, button, messages } = await open(t);
    await ask('one', 'Answer 1.');
    await ask('say Old', 'Old');
    await button('Edit').nth(1).click();
    await page.getByRole('textbox', { name: 'Edit' }).fill('say New');
    await page.keyboard.press('Enter');
    await answer('New').waitFor();
    await idle();
    assert.deepEqual(await threadOf(await messages()), ['one', 'Answer 1.', 'say New', 'New']);
  });

  test('with resume, a run goes on across a reload', async (t) => {
    const { page, say, answer, idle, messages } = await open(t, 'agent', 'resume');
    await say('slow 120');
    await answer('tick tick').waitFor();
    await page.reload();
    await answer('tick '.repeat(120).trim()).waitFor();
    await idle();
    assert.equal(textOfMessage((await messages())[1]).split(' ').length, 120);
  });
});

describe('without the element', { timeout: 400_000, concurrency: 4 }, () => {
  async function chatAfter(questions, options) {
    const chat = new Conversation({ api: server.url, format: 'langgraph', ...options });
    for (const question of questions) await chat.send(question);
    return chat;
  }
  const lastBlocks = (chat) => chat.blocksAt(chat.shown.length - 1);
  const lastText = (chat) => chat.shown.at(-1).error?.message ?? textOfMessage(chat.shown.at(-1));
  const questionsOf = (chat) => propsOf(lastBlocks(chat), 'interrupt');

  const MODES = ['messages-tuple', 'messages', 'updates', 'values', 'events', 'debug', 'tasks', 'checkpoints'];
  for (const modes of [...MODES.map((mode) => [mode]), ['messages', 'values'], MODES]) {
    test(`in the modes ${modes}, a second turn shows its own text and call once`, async () => {
      const chat = await chatAfter(['weather', 'weather'], { body: { stream_mode: modes } });
      const blocks = lastBlocks(chat);
      assert.deepEqual(kindsOf(blocks), ['text', 'tool', 'text']);
      assert.equal(lastText(chat), 'Let me look.\n\nThe tool said: {"city":"Oslo","degrees":4}');
      assert.deepEqual([blocks[1].props.input, blocks[1].props.output.degrees], [{ city: 'Oslo' }, 4]);
    });
  }

  test('a resumed run repeats nothing of the run before it', async () => {
    const chat = await chatAfter(['book Oslo'], { body: { stream_mode: MODES } });
    await chat.decide(lastBlocks(chat)[0].props.id, true);
    assert.deepEqual(kindsOf(lastBlocks(chat)), ['tool', 'text']);
  });

  test('a subgraph’s answer shows once', async () => {
    const chat = await chatAfter(['one', 'think'], { agent: 'nested', body: { stream_mode: MODES } });
    assert.deepEqual([kindsOf(lastBlocks(chat)), lastText(chat)], [['reasoning', 'text'], 'It is 4.']);
  });

  test('a message typed past an approval leaves no call open in the thread', async () => {
    const chat = await chatAfter(['book Oslo', 'say Fine']);
    assert.deepEqual(await threadOf(chat.shown), ['book Oslo', '', 'tool', 'say Fine', 'Fine']);
  });

  test('a message typed past a question starts afresh', async () => {
    assert.equal(lastText(await chatAfter(['["Sure?"]', 'no'], { agent: 'ask' })), 'Got `"no question"`');
  });

  for (const questions of [['say A'], ['one', 'say A']]) {
    for (const method of ['regenerate', 'retry']) {
      test(`${method} of answer ${questions.length} leaves one version in the thread`, async () => {
        const chat = await chatAfter(questions);
        await chat[method]();
        await chat.send('say B');
        assert.deepEqual(await threadOf(chat.shown), chat.shown.map(textOfMessage));
      });
    }
  }

  test('an older version goes on from where it stood', async () => {
    const chat = await chatAfter(['one', 'say Old']);
    await chat.edit(chat.shown[2].id, 'say New');
    chat.showVersion(chat.shown[2].id, 0);
    await chat.send('say On');
    assert.deepEqual(await threadOf(chat.shown), ['one', 'Answer 1.', 'say Old', 'Old', 'say On', 'On']);
  });

  test('a failure shows the graph’s message, and Retry does not repeat the question', async () => {
    const chat = await chatAfter(['one', 'fail']);
    await chat.retry();
    assert.match(lastText(chat), /The model is out of credit\./);
    assert.deepEqual(await threadOf(chat.shown), ['one', 'Answer 1.', 'fail']);
  });

  test('Retry moves the conversation to a new thread when the server has lost its own', async () => {
    const chat = await chatAfter(['weather']);
    await client.threads.delete(threadIdOf(chat.shown));
    await chat.send('two');
    await chat.retry();
    assert.equal(lastText(chat), 'Answer 5.');
  });

  test('the documented proxy carries a conversation with an approval and an edit', async (t) => {
    const code = exampleUnder('LangGraph behind a proxy', 'js').replace(/^import .*|^export /gm, '');
    const env = { LANGGRAPH_URL: server.url, LANGGRAPH_KEY: 'a-test-key' };
    const createRoute = new Function('createProxyHandler', 'isSignedIn', 'process', `${code}; return POST;`);
    const origin = await serve(t, toNodeHandler(createRoute(createProxyHandler, () => true, { env })));
    const chat = await chatAfter(['book Oslo'], { api: `${origin}/api/langgraph` });
    await chat.decide(lastBlocks(chat)[0].props.id, true);
    await chat.send('say Old');
    await chat.edit(chat.shown[2].id, 'say New');
    assert.deepEqual((await threadOf(chat.shown)).slice(3), ['The tool said: Booked Oslo.', 'say New', 'New']);
    assert.equal(threadIdOf(chat.shown), threadIdOf(chat.shown.slice(0, 2)));
  });

  test('assigned messages reach a new thread', async () => {
    const chat = await chatAfter([]);
    chat.messages = [
      { role: 'user', content: 'Hi' },
      { role: 'assistant', content: 'Hello' },
    ];
    await chat.send('more');
    assert.deepEqual(await threadOf(chat.shown), ['Hi', 'Hello', 'more', 'Answer 3.']);
  });

  test('an unknown agent shows the server’s sentence', async () => {
    assert.match(lastText(await chatAfter(['one'], { agent: 'nobody' })), /^HTTP 404: .*nobody/);
  });

  test('a page tool answers a call that the graph ended on', async () => {
    const chat = await chatAfter(['clock'], { agent: 'plain', tools: { clock: () => 'noon' } });
    assert.equal(lastText(chat), 'The tool said: noon');
  });

  test('an image reaches the thread', async () => {
    const url = 'data:image/png;base64,AAAA';
    const chat = await chatAfter([]);
    await chat.send('', [{ url, mediaType: 'image/png' }]);
    assert.deepEqual((await threadOf(chat.shown))[0], [{ type: 'image_url', image_url: { url } }]);
  });

  test('two questions at once each get their own answer', async () => {
    const chat = await chatAfter(['go'], { agent: 'both' });
    for (const { id, message } of questionsOf(chat)) await chat.answer(id, message.slice(5, -1));
    assert.deepEqual(lastText(chat).split('\n\n').sort(), ['Got `"name"`', 'Got `"town"`']);
  });

  test('a node may ask twice', async () => {
    const chat = await chatAfter(['go'], { agent: 'twice' });
    for (const town of ['Oslo', 'Bern']) await chat.answer(questionsOf(chat).at(-1).id, town);
    assert.equal(lastText(chat), 'Got `["Oslo","Bern"]`');
  });

  test('a breakpoint waits, and then goes on', async () => {
    const chat = await chatAfter(['weather'], { body: { interrupt_before: ['tools'] } });
    await chat.answer(questionsOf(chat)[0].id, null);
    assert.match(lastText(chat), /The tool said/);
  });

  const older = (config) => ({ action_request: { action: 'pay', args: {} }, config });
  for (const [value, answer, resume] of [
    [{ action_requests: [{ name: 'pay', args: {} }], review_configs: [] }, false, { decisions: [{ type: 'reject' }] }],
    [{ type: 'tool_approval', tool_call_id: 'c', name: 'pay', args: {} }, true, { type: 'approve' }],
    [older({ allow_accept: true }), false, { type: 'ignore', args: null }],
    [[older({ allow_accept: true })], true, [{ type: 'accept', args: null }]],
    [[older({ allow_accept: false })], 'Later', [{ type: 'response', args: 'Later' }]],
    [{ question: 'Town?' }, 'Oslo', 'Oslo'],
  ]) {
    test(`the interrupt ${JSON.stringify(value)} is resumed in its own form`, async () => {
      const chat = await chatAfter([JSON.stringify([value])], { agent: 'ask' });
      await chat.answer(questionsOf(chat)[0].id, answer);
      assert.equal(lastText(chat), `Got \`${JSON.stringify(resume)}\``);
    });
  }
});
