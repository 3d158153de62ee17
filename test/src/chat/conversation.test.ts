import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import * as ai from 'ai';
import { SAMPLES } from '../../../demo/samples.js';
import { CONTENT_TYPES, ENCODERS, frame } from '../../../demo/server/encoders.js';
import { Conversation } from '../../../src/chat/index.js';
import { textOfMessage } from '../../../src/chat/message.js';
import { createSentenceReader } from '../../../src/chat/sentences.js';
import { createStream } from '../../../src/stream/index.js';
import { aiRoute } from '../../support/ai-route.js';
import { serve } from '../../support/serve.js';
import { feed, kindsOf, propsOf, responseOf, sse } from '../../support/streams.js';
import { major } from '../server/support/sdk.js';

const lastBlocks = (chat) => chat.blocksAt(chat.shown.length - 1);
const callsOf = (chat, index = chat.shown.length - 1) => propsOf(chat.blocksAt(index), 'tool');
const statesOf = (chat, index) => callsOf(chat, index).map(({ state }) => state);
const textsOf = (chat) => chat.messages.map(textOfMessage);

async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 5));
}

describe(`with a route on ai ${major}`, { timeout: 120_000 }, () => {
  async function start(context, options) {
    const route = aiRoute(ai);
    const chat = new Conversation({ api: `${await serve(context, route.handle)}/chat`, ...options });
    return { route, chat };
  }

  test('an approval continues the same message, and provider metadata goes back as it came', async (t) => {
    const { route, chat } = await start(t);
    await chat.send('hike');
    assert.deepEqual(
      [statesOf(chat), route.ran, chat.status],
      [['output-available', 'approval-requested'], ['get_forecast'], 'ready'],
    );
    await chat.decide(callsOf(chat)[1].id, true);
    assert.deepEqual(
      [chat.shown.length, kindsOf(lastBlocks(chat))],
      [2, ['reasoning', 'tool', 'text', 'tool', 'text']],
    );
    assert.deepEqual(
      [route.ran, route.faults, route.requests[1].messageId],
      [['get_forecast', 'book_train'], [], chat.shown[1].id],
    );
    assert.match(textsOf(chat)[1], /42A/);
    const sentBack = route.prompts
      .at(-1)
      .filter(({ role }) => role === 'assistant')
      .flatMap(({ content }) => content);
    assert.deepEqual(
      sentBack.map(({ providerOptions }) => providerOptions.script.signature),
      ['reasoning', 'get_forecast', 'text', 'book_train'],
    );
  });

  test('the model goes on only when every approval has its answer, and a denied tool never runs', async (t) => {
    const { route, chat } = await start(t);
    await chat.send('book twice');
    const [train, hotel] = callsOf(chat);
    await chat.decide(train.id, false);
    assert.equal(route.requests.length, 1);
    await chat.decide(hotel.id, true);
    assert.deepEqual(
      [route.ran, statesOf(chat), route.faults],
      [['book_hotel'], ['output-denied', 'output-available'], []],
    );
  });

  test('a page tool returns its result or its error', async (t) => {
    const { chat } = await start(t, { tools: { get_local_time: async () => 'noon' } });
    await chat.send('time');
    assert.match(textsOf(chat)[1], /noon/);
    chat.options.tools.get_local_time = () => assert.fail('No clock');
    await chat.send('time');
    assert.deepEqual([callsOf(chat)[0].error, chat.status], ['No clock', 'ready']);
  });

  test('the page’s step limit and the server’s both wait for continue()', async (t) => {
    const { route, chat } = await start(t, { tools: { get_local_time: () => 'noon' } });
    await chat.send('loop');
    assert.deepEqual([route.requests.length, chat.canContinue], [5, true]);
    await chat.continue();
    assert.deepEqual([route.requests.length, callsOf(chat).length, chat.shown.length], [10, 10, 2]);
    await chat.send('server loop');
    assert.deepEqual([route.requests.length, chat.canContinue, route.faults], [11, true, []]);
  });

  test('sending past an open approval or a stopped call gives a history that the server accepts', async (t) => {
    const { route, chat } = await start(t);
    await chat.send('hike');
    const slow = chat.send('slow tool');
    await until(() => route.ran.includes('slow') && statesOf(chat)[0] === 'input-available');
    chat.stop();
    await slow;
    await until(() => route.aborted);
    await chat.send('say Fine');
    assert.deepEqual(
      [statesOf(chat, 1).at(-1), statesOf(chat, 3), textsOf(chat).at(-1)],
      ['output-denied', ['cancelled'], 'Fine'],
    );
    assert.deepEqual([route.faults, route.ran.includes('book_train')], [[], false]);
  });

  test('a failure keeps the partial answer, and retry() replaces it without repeating the question', async (t) => {
    const { route, chat } = await start(t);
    await chat.send('fail');
    assert.deepEqual([chat.status, chat.shown[1].error.message], ['error', 'The scripted model failed on purpose.']);
    assert.match(textsOf(chat)[1], /^This answer/);
    await chat.retry();
    assert.deepEqual(
      [chat.shown.length, route.requests[1].messages.map(({ role }) => role), route.requests[1].trigger],
      [2, ['user'], 'regenerate-message'],
    );
  });

  test('retry() after an approved call has run goes on from its result', async (t) => {
    const { route, chat } = await start(t);
    await chat.send('hike');
    await chat.decide(callsOf(chat)[1].id, true);
    chat.messages = chat.messages.with(1, { ...chat.messages[1], status: 'failed' });
    const text = textsOf(chat)[1];
    await chat.retry();
    assert.deepEqual([route.requests.length, route.faults, textsOf(chat)[1]], [3, [], text]);
    assert.deepEqual(route.ran, ['get_forecast', 'book_train']);
  });

  test('earlier versions stay reachable after an edit and a regeneration', async (t) => {
    const { chat } = await start(t);
    await chat.send('say A');
    await chat.send('say B');
    await chat.regenerate();
    await chat.edit(chat.shown[0].id, 'say C');
    assert.deepEqual(textsOf(chat), ['say C', 'C']);
    chat.messages = JSON.parse(JSON.stringify(chat.messages));
    chat.showVersion(chat.shown[0].id, 0);
    assert.deepEqual([textsOf(chat), chat.shown[3].versions.index], [['say A', 'A', 'say B', 'B'], 1]);
  });

  test('resume reads a running answer again from its start, once', async (t) => {
    const { route, chat } = await start(t, { resume: true });
    route.holdAt = /three/;
    const first = chat.send('say One two three');
    await until(() => textsOf(chat)[1] === 'One two');
    const reloaded = Object.assign(new Conversation(chat.options), { id: chat.id, messages: chat.messages });
    chat.detach();
    await first;
    const recovered = reloaded.recover();
    await until(() => reloaded.status === 'streaming' && reloaded.turn.blocks);
    route.release();
    await recovered;
    assert.deepEqual([textsOf(reloaded), reloaded.status], [['say One two three', 'One two three'], 'ready']);

    await chat.recover();
    assert.deepEqual([textsOf(chat)[1], chat.status], ['One two', 'error']);
  });
});

for (const [name, encoder] of Object.entries(ENCODERS)) {
  test(`an answer in ${name} is stored as a message that gives the same blocks`, async () => {
    for (const { moves } of Object.values(SAMPLES)) {
      const body = encoder
        .events(moves, {})
        .map((event) => frame(encoder, event))
        .join('');
      const type = CONTENT_TYPES[encoder.framing];
      const chat = new Conversation({ request: async () => responseOf(body, { type }) });
      await chat.send('Hi');
      const restored = Object.assign(new Conversation(), { messages: chat.messages });
      assert.deepEqual(lastBlocks(restored), (await feed(createStream(), body, { type })).blocks);
    }
  });
}

test('format "openai" sends plain messages, with files, and with the calls that the page ran', async (t) => {
  const bodies = [];
  const call = { index: 0, id: 'a', function: { name: 'clock', arguments: '{}' } };
  const api = await serve(t, async (request, response) => {
    bodies.push(await new Response(request).json());
    response.end(
      sse({
        choices: [{ delta: bodies.length === 1 ? { tool_calls: [call] } : { content: 'Noon' }, finish_reason: 'stop' }],
      }),
    );
  });
  const chat = new Conversation({
    api,
    format: 'openai',
    body: { model: 'm' },
    tools: { clock: () => ({ hour: 12 }) },
  });
  chat.messages = [{ role: 'system', content: 'Be brief' }];
  await chat.send('Time?', [
    { url: 'data:image/png;base64,AA', mediaType: 'image/png' },
    { url: 'data:text/plain;base64,w6k=', mediaType: 'text/plain', filename: 'a.txt' },
  ]);
  await chat.send('Thanks');
  assert.deepEqual(bodies[2], {
    model: 'm',
    messages: [
      { role: 'system', content: 'Be brief' },
      {
        role: 'user',
        content: [
          { type: 'text', text: 'Time?' },
          { type: 'image_url', image_url: { url: 'data:image/png;base64,AA' } },
          { type: 'text', text: 'a.txt\n\né' },
        ],
      },
      { role: 'assistant', content: '', tool_calls: [{ id: 'a', type: 'function', function: call.function }] },
      { role: 'tool', tool_call_id: 'a', content: '{"hour":12}' },
      { role: 'assistant', content: 'Noon' },
      { role: 'user', content: 'Thanks' },
    ],
  });
});

test('a request function may give a stream, fail, or be stopped', async () => {
  const chat = new Conversation({ request: () => ReadableStream.from(['Hel', 'lo']) });
  await chat.send('a');
  chat.options.request = () => Promise.reject(new Error('No token'));
  await chat.send('b');
  let signal;
  chat.options.request = (_request, given) => new Promise(() => (signal = given));
  const waiting = chat.send('c');
  await until(() => signal);
  chat.stop();
  await waiting;
  const answers = chat.messages.filter(({ role }) => role === 'assistant');
  assert.deepEqual(
    [answers.map((answer) => answer.error?.message ?? answer.status ?? textOfMessage(answer)), signal.aborted],
    [['Hello', 'No token', 'stopped'], true],
  );
});

test('messages of the wrong shape are refused by name, and change nothing', () => {
  const chat = Object.assign(new Conversation(), { messages: [{ role: 'user', content: 'a' }] });
  assert.throws(() => (chat.messages = [{ role: 'user', content: 'b' }, { role: 'robot' }]), /Message 1 needs a role/);
  assert.deepEqual(textsOf(chat), ['a']);
});

test('an answer is announced in sentences and whole blocks', () => {
  const [stream, nextWords] = [createStream(), createSentenceReader()];
  const heard = [...'## Plan\n\nIt costs **$1.50**, e.g. today. Go now!\n\n> [!TIP]\n> Be early\n\nBye'].map(
    (char) => (stream.feedText(char), nextWords(stream.blocks, false)),
  );
  stream.feedDone();
  assert.deepEqual([...heard, nextWords(stream.blocks, true)].filter(Boolean), [
    'Plan',
    'It costs $1.50, e.g. today.',
    'Go now!',
    'Be early',
    'Bye',
  ]);
});

test('files that the server refused as too large are not sent again', async () => {
  const request = ({ messages }) =>
    new Response('Fine', { status: JSON.stringify(messages).includes('data:image') ? 413 : 200 });
  const chat = new Conversation({ request });
  await chat.send('Look', [{ url: 'data:image/png;base64,YQ==', mediaType: 'image/png' }]);
  await chat.send('Never mind');
  assert.deepEqual([textsOf(chat), chat.messages[1].error.status], [['Look', '', 'Never mind', 'Fine'], 413]);
});

test('a stored error’s status decides whether files were refused as too large', async () => {
  const parts = [{ type: 'file', url: 'data:image/png;base64,YQ==', mediaType: 'image/png' }];
  for (const [error, isSent] of [
    [{ kind: 'http', message: 'Zu groß', status: 413 }, false],
    [{ kind: 'http', message: 'HTTP 413: stored without its status' }, false],
    [{ kind: 'provider', message: 'HTTP 413 from a tool' }, true],
  ]) {
    const chat = new Conversation({ request: ({ messages }) => new Response(`Got ${messages[0].parts[0].type}`) });
    chat.messages = [
      { role: 'user', parts },
      { role: 'assistant', parts: [], status: 'failed', error },
    ];
    await chat.send('Again');
    assert.equal(textsOf(chat)[3], isSent ? 'Got file' : 'Got text', error.message);
  }
});

for (const [messageId, text] of [
  ['new', 'Replayed'],
  ['old', ''],
]) {
  test(`after a reload before the first word, resume finds the ${messageId} answer`, async (t) => {
    const body = sse(
      { type: 'start', messageId },
      { type: 'text-delta', id: '1', delta: 'Replayed' },
      { type: 'finish' },
    );
    const chat = new Conversation({ resume: true, api: await serve(t, (_, response) => response.end(body)) });
    chat.messages = [
      { id: 'old', role: 'assistant', content: 'Earlier' },
      { role: 'user', content: 'Next' },
      { role: 'assistant', parts: [], status: 'failed', error: { kind: 'network', message: '' } },
    ];
    await chat.recover();
    assert.deepEqual([textsOf(chat)[2], chat.status], [text, text ? 'ready' : 'error']);
  });
}

test('a question waits for every stop that is on its way', async (t) => {
  const settle = () => new Promise(setImmediate);
  const [stops, asked] = [[], []];
  t.mock.method(globalThis, 'fetch', () => new Promise((resolve) => stops.push(resolve)));
  const request = ({ messages }) => new Promise(() => asked.push(textOfMessage(messages.at(-1))));
  const chat = new Conversation({ resume: true, request });
  for (const text of ['a', 'b']) {
    void chat.send(text);
    await settle();
    chat.stop();
  }
  stops[0]();
  await settle();
  void chat.send('c');
  await settle();
  assert.deepEqual(asked, ['a']);
  stops[1]();
  await settle();
  assert.deepEqual(asked, ['a', 'c']);
  chat.detach();
});
