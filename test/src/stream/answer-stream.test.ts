import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createStream, enhance } from '../../../src/stream/index.js';
import { check, chunkSizes, cut, markdownSoup } from '../../support/property.js';
import { kindsOf, propsOf } from '../../support/streams.js';

/** Reads the blocks after every chunk, as a renderer would. */
function stream(text, sizes = [1]) {
  const answer = createStream({ onBlocks() {} });
  for (const piece of cut(text, sizes)) answer.feedText(piece);
  answer.feedDone();
  return answer;
}

const ALERT = '{"c":"alert","p":{"message":"m"}}';

for (const [text, kinds] of [
  [`[${ALERT},${ALERT}]`, ['alert', 'alert']],
  [`${ALERT}\n${ALERT}`, ['alert', 'alert']],
  [`{"blocks":[${ALERT}]}`, ['alert']],
  ['{"props":{"a":1},"component":"mine"}', ['mine']],
  [`\n\`\`\`json\n[${ALERT}]\n\`\`\`\n\nThat is all.`, ['alert', 'text']],
  ['{"name":"Ada","c":"x"}', ['code']],
  ['{"c":"cat"}', ['code']],
  ['["a","b"] are the tags', ['code', 'text']],
  ['```json\n{"a":1}\n```\nSee?', ['code', 'text']],
  ['[link](https://example.com)', ['text']],
  ['[1]', ['text']],
  [`[${ALERT},{"c":"alert" "p"::}]`, ['alert', 'code']],
  [`Before\n\n\`\`\`outkit\n[${ALERT},${ALERT}]\n\`\`\`\nAfter`, ['text', 'alert', 'alert', 'text']],
  ['```outkit\nnot JSON\n```', ['code']],
  [`\`\`\`outkit\n${'['.repeat(200)}\n\`\`\``, ['code']],
  ['```outkit\n{"c":"tool","p":{"name":"pay"}}\n```', ['unknown']],
]) {
  test(`${JSON.stringify(text.slice(0, 50))} gives ${kinds}`, () => {
    const answer = stream(text);
    assert.deepEqual([kindsOf(answer.blocks), answer.streamState, answer.text], [kinds, 'done', text]);
    assert.deepEqual(stream(text, [Infinity]).blocks, answer.blocks);
  });
}

test('a block in a fence shows while it streams', () => {
  const answer = createStream();
  answer.feedText('Hi\n\n```outkit\n{"c":"alert","p":{"mess');
  assert.deepEqual(answer.blocks[1], { type: 'skeleton', component: 'alert' });
  answer.feedText('age":"Half');
  assert.deepEqual(answer.blocks[1].props, { message: 'Half' });
});

test('text that ends inside block JSON is truncated', () => {
  assert.equal(stream('[{"c":"alert","p":{"message":"Ha').error.kind, 'truncated');
});

test('think tags become reasoning wherever they are cut', () => {
  check(
    fc.property(chunkSizes, (sizes) => {
      const answer = stream('<think>\na < b </thing>\n</think>\n\nYes', sizes);
      assert.deepEqual(
        answer.blocks.map(({ props }) => props.content),
        ['a < b </thing>', 'Yes'],
      );
      assert.equal(answer.text.trim(), 'Yes');
    }),
  );
});

test('a think tag that is spoken of stays text', () => {
  for (const text of ['It writes <think> first.', '```\n<think>\n```', '<thin']) {
    assert.deepEqual([propsOf(stream(text).blocks, 'reasoning'), stream(text).text], [[], text]);
  }
});

test('any text gives the same blocks however it is cut', () => {
  check(
    fc.property(markdownSoup, chunkSizes, (text, sizes) => {
      const [whole, cutUp] = [stream(text, [Infinity]), stream(text, sizes)];
      assert.deepEqual([cutUp.blocks, cutUp.text, cutUp.streamState], [whole.blocks, whole.text, whole.streamState]);
    }),
    1500,
  );
});

test('tool input shows as it streams, output may be preliminary, and stop() cancels what runs', () => {
  const answer = createStream();
  const send = (type, toolCallId, fields) => (
    answer.feedEvent({ type: `tool-${type}`, toolCallId, ...fields }),
    propsOf(answer.blocks, 'tool')
  );
  send('input-start', 'a', { toolName: 'f' });
  assert.deepEqual(send('input-delta', 'a', { inputTextDelta: '{"city":"Ble' })[0].input, { city: 'Ble' });
  send('input-available', 'b', { toolName: 'f', input: {} });
  assert.equal(send('output-available', 'b', { output: 1, preliminary: true })[1].preliminary, true);
  send('input-available', 'c', { toolName: 'f', input: {} });
  send('approval-request', 'c', { approvalId: 'x' });
  send('input-available', 'd', { toolName: 'f', input: {} });
  send('output-denied', 'd');
  answer.stop();
  assert.deepEqual(
    propsOf(answer.blocks, 'tool').map(({ state }) => state),
    ['cancelled', 'cancelled', 'approval-requested', 'output-denied'],
  );
  assert.deepEqual(JSON.parse(JSON.stringify(answer.blocks)), answer.blocks);
});

test('enhance() gives the blocks that a stream gives', () => {
  check(
    fc.property(markdownSoup, chunkSizes, (text, sizes) => {
      assert.deepEqual(enhance(text), stream(text, sizes).blocks);
    }),
    500,
  );
});

test('a list that is indented from its first line on keeps its items at one level', () => {
  assert.equal(stream('\n  - a\n  - b').blocks[0].props.content, '  - a\n  - b');
});
