import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Conversation } from '../../../../src/chat/index.js';
import { textOfMessage } from '../../../../src/chat/message.js';
import { propsOf } from '../../../support/streams.js';

/** A chat whose first answer is `chunks` of the AI SDK, and the requests that it has made. */
async function answered(...chunks) {
  const requests = [];
  const chat = new Conversation({
    request(request) {
      requests.push(request);
      return ReadableStream.from([...(requests.length === 1 ? chunks : []), { type: 'finish' }]);
    },
  });
  await chat.send('Hi');
  return { chat, requests, message: chat.messages[1] };
}

const start = (id, providerMetadata) => ({ type: 'text-start', id, providerMetadata });
const delta = (id, text) => ({ type: 'text-delta', id, delta: text });
const end = (id) => ({ type: 'text-end', id });
const say = (id, text, providerMetadata) => [start(id, providerMetadata), delta(id, text), end(id)];
const item = (itemId) => ({ openai: { itemId } });
const call = (toolCallId, input) => ({ type: 'tool-input-available', toolCallId, toolName: 'f', input });
const result = (toolCallId, output) => ({ type: 'tool-output-available', toolCallId, output });
const proseOf = (chat) => propsOf(chat.blocksAt(1), 'text').map(({ content }) => content);
const reloaded = ({ messages }) => Object.assign(new Conversation(), { messages });

describe('text parts', () => {
  const cited = [
    start('msg_1', item('msg_1')),
    delta('msg_1', 'It is '),
    { type: 'source-url', sourceId: 's', url: 'https://a.test/' },
    { type: 'data-note', data: 1 },
    delta('msg_1', 'warm.'),
    end('msg_1'),
  ];

  test('one id is one part, whatever arrives between its deltas', async () => {
    const { message } = await answered(...cited);
    assert.deepEqual(
      message.parts.filter(({ type }) => type === 'text'),
      [{ type: 'text', id: 'msg_1', text: 'It is warm.', state: 'done', providerMetadata: item('msg_1') }],
    );
  });

  test('the next request names the provider’s item once', async () => {
    const { chat, requests } = await answered(...cited);
    await chat.send('And tomorrow?');
    assert.equal(JSON.stringify(requests[1]).split('msg_1').length - 1, 1);
  });

  const interleaved = [delta('a', 'Apples are '), delta('b', 'boats can '), delta('a', 'red'), delta('b', 'float')];
  for (const [name, chunks] of [
    ['that are open at once', [start('a'), start('b'), ...interleaved, end('a'), end('b')]],
    ['that take turns with no start or end', interleaved],
  ]) {
    test(`two parts ${name} stand apart, on screen and in the history`, async () => {
      const { chat, message } = await answered(...chunks);
      assert.deepEqual(proseOf(chat), ['Apples are red', 'boats can float']);
      assert.deepEqual(proseOf(reloaded(chat)), ['Apples are red', 'boats can float']);
      assert.equal(textOfMessage(message), 'Apples are red\n\nboats can float');
    });
  }

  test('two messages of the provider stand apart', async () => {
    const { chat } = await answered(...say('0', 'Checking the map', item('m1')), ...say('1', 'go north', item('m2')));
    assert.deepEqual(proseOf(chat), ['Checking the map', 'go north']);
  });

  test('two whole parts stand apart where joining them would glue two sentences', async () => {
    const { chat } = await answered(...say('0', 'Checking the map.'), ...say('1', 'Go north.'));
    assert.deepEqual(proseOf(chat), ['Checking the map.', 'Go north.']);
  });

  test('parts that only cut one sentence join', async () => {
    const { chat } = await answered(
      ...say('0', 'It is **'),
      ...say('1', 'Warm'),
      ...say('2', '** today.'),
      ...say('3', ' Go.'),
    );
    assert.deepEqual(proseOf(chat), ['It is **Warm** today. Go.']);
  });

  test('a server that gives each delta an id of its own still writes one text', async () => {
    const { chat } = await answered(delta('1', 'Node.'), delta('2', 'JS is'), delta('3', ' fine.'));
    assert.deepEqual(proseOf(chat), ['Node.JS is fine.']);
  });

  test('a request carries none of the fields that are ours', async () => {
    const { chat, requests } = await answered(start('a'), start('b'), delta('a', 'A'), delta('b', 'B'));
    await chat.send('More');
    assert.deepEqual(requests[1].messages[1].parts[1], { type: 'text', text: 'B', state: 'done' });
  });
});

describe('metadata', () => {
  const metadata = (messageMetadata) => ({ type: 'message-metadata', messageMetadata });

  test('objects merge at every depth', async () => {
    const { message } = await answered(metadata({ time: { start: 1 } }), metadata({ time: { end: 2 } }));
    assert.deepEqual(message.metadata, { time: { start: 1, end: 2 } });
  });

  test('an array replaces', async () => {
    const { message } = await answered(metadata({ tags: [1, 2] }), metadata({ tags: [3] }));
    assert.deepEqual(message.metadata, { tags: [3] });
  });

  test('a key cannot reach the prototype', async () => {
    await answered(metadata({}), metadata(JSON.parse('{"__proto__":{"polluted":true}}')));
    assert.equal({}.polluted, undefined);
  });

  test('an approval keeps its signature and its reason', async () => {
    const request = {
      type: 'tool-approval-request',
      toolCallId: 'c',
      approvalId: 'p',
      signature: 's',
      reason: 'Costly',
    };
    const { message } = await answered(call('c', {}), request);
    assert.deepEqual(message.parts[0].approval, { id: 'p', signature: 's', requestReason: 'Costly' });
  });

  test('an approval keeps the reason of its answer beside that of its request', async () => {
    const request = { type: 'tool-approval-request', toolCallId: 'c', approvalId: 'p', reason: 'Costly' };
    const response = { type: 'tool-approval-response', approvalId: 'p', approved: false, reason: 'Over budget' };
    const { message } = await answered(call('c', {}), request, response);
    assert.deepEqual(message.parts[0].approval, {
      id: 'p',
      approved: false,
      requestReason: 'Costly',
      reason: 'Over budget',
    });
  });

  test('a part that shows nothing stays in its place, and goes back to the server', async () => {
    const steering = { type: 'steering-message', id: 'u', parts: [{ type: 'text', text: 'Shorter' }] };
    const { chat, requests } = await answered(...say('0', 'A'), steering, { type: 'start-step' }, ...say('0', 'B'));
    await chat.send('More');
    assert.deepEqual(requests[1].messages[1].parts[1], steering);
  });
});

describe('reset-step', () => {
  const callsOf = (chat) => propsOf(chat.blocksAt(1), 'tool').map(({ id, input, output }) => [id, input, output]);
  const again = [{ type: 'reset-step' }, call('c1', 'new'), call('c2', 'other')];

  for (const [name, before] of [
    ['with no step announced', []],
    ['in a step', [{ type: 'start-step' }]],
  ]) {
    test(`${name}, each call that follows has its own input and result`, async () => {
      const { chat } = await answered(...before, call('c1', 'old'), ...again, result('c2', 2), result('c1', 1));
      const expected = [
        ['c1', 'new', 1],
        ['c2', 'other', 2],
      ];
      assert.deepEqual(callsOf(chat), expected);
      assert.deepEqual(callsOf(reloaded(chat)), expected);
    });
  }

  test('a call of an earlier step with the same id is left alone', async () => {
    const first = [call('c1', 'first'), result('c1', 0), { type: 'start-step' }, call('c1', 'old')];
    const { chat } = await answered(...first, ...again, result('c1', 1), result('c2', 2));
    assert.deepEqual(callsOf(chat).slice(0, 2), [
      ['c1', 'first', 0],
      ['c1', 'new', 1],
    ]);
  });

  const asks = (approvalId) => ({ type: 'tool-approval-request', toolCallId: 'c1', approvalId });

  test('a repeated call that asks for approval can be answered', async () => {
    const { chat, requests } = await answered(call('c1', 'old'), { type: 'reset-step' }, call('c1', 'new'), asks('p'));
    await chat.decide('c1', true);
    const [{ input, approval }] = requests[1].messages[1].parts;
    assert.deepEqual({ input, approval }, { input: 'new', approval: { id: 'p', approved: true } });
  });

  test('an approval of the discarded call does not count for the repeated one', async () => {
    const chat = new Conversation({
      async *request() {
        yield* [call('c1', 'old'), asks('p')];
        await chat.decide('c1', true);
        yield* [{ type: 'reset-step' }, call('c1', 'new'), asks('p'), { type: 'finish' }];
      },
    });
    await chat.send('Hi');
    assert.equal(chat.messages[1].parts[0].state, 'approval-requested');
  });
});
