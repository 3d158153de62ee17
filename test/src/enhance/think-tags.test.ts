import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { createStream, enhance } from '../../../src/stream/index.js';
import { check, chunkSizes, cut } from '../../support/property.js';
import { propsOf } from '../../support/streams.js';

const contentsOf = (blocks) => blocks.map(({ component, props }) => [component, props?.content ?? props?.code]);

/** The blocks after each chunk, and last those at the end. */
function framesOf(text, sizes = [1]) {
  const frames = [];
  const stream = createStream({ onBlocks: (blocks) => frames.push(blocks) });
  for (const piece of cut(text, sizes)) stream.feedText(piece);
  stream.feedDone();
  return frames;
}

describe('a thought, and then the answer', () => {
  for (const text of [
    '<thought>Which shade?</thought>Use teal.',
    '<Thought>Which shade?</THOUGHT>Use teal.',
    '[THINK]Which shade?[/THINK]Use teal.',
    '◁think▷Which shade?◁/think▷Use teal.',
    '<|channel>thought\nWhich shade?<channel|>Use teal.',
    '<|channel|>analysis<|message|>Which shade?<|end|><|start|>assistant<|channel|>final<|message|>Use teal.<|return|>',
    '<|start|>assistant<|channel|>analysis<|message|>Which shade?<|end|>Use teal.',
    '<|channel|>analysis<|message|>Which shade?<|channel|>final<|message|>Use teal.<|end|>',
    '<|START_THINKING|>Which shade?<|END_THINKING|><|START_RESPONSE|>Use teal.<|END_RESPONSE|>',
    'Which shade?\n</think>\n\nUse teal.',
    'Which shade?\r\n</think>\r\nUse teal.',
    'Which shade?</think>Use teal.',
    '<think>Which shade?</think>Use teal.</think>',
  ]) {
    test(JSON.stringify(text), () => {
      const frames = framesOf(text);
      const expected = [
        ['reasoning', 'Which shade?'],
        ['text', 'Use teal.'],
      ];
      assert.deepEqual(contentsOf(frames.at(-1)), expected);
      assert.deepEqual(contentsOf(enhance(text)), expected);
      for (const frame of frames) for (const [, content] of contentsOf(frame)) assert.doesNotMatch(content, /[<[|◁]/);
    });
  }
});

describe('a marker that is spoken of stays as typed', () => {
  for (const text of [
    'Close it with `</think>` at the end.',
    'Close it with </think> at the end.',
    'It writes <think>so</think> first.',
    '`<thought>` opens one.',
    'The token <|end|> stops it.',
    'See [think](https://example.com) for more.',
    '[Think](https://example.com) is a magazine.',
    '[thinking aloud] is a stage direction.',
    '[Think] about it.',
    'Steps:\n\n[THINK] first.\n[PAIR] next.',
    '[think][1] is a verb.',
    '模型会输出</think>标签',
    '<thought id="1">Hi.</thought>',
    'Use `<think>` to open, and then\n</think>',
    '<|end|> ends a turn.',
    '{"raw":"Hm.</think>Yes"}',
    '```py\ns.replace("```", "")\nr"a.</think>"\n```',
    '> ```py\n> a.</think>\n> ```',
    'So:\n\n    </think>',
    '````md\n```\n</think>\n[THINK]\n```\n````',
    '~~~\n<|channel|>analysis<|message|>\n~~~',
  ]) {
    test(JSON.stringify(text), () => {
      const stream = createStream();
      for (const char of text) stream.feedText(char);
      stream.feedDone();
      assert.deepEqual(propsOf(stream.blocks, 'reasoning'), []);
      assert.equal(stream.text, text);
    });
  }
});

test('reasoning that is all there is stays open once the answer has ended', () => {
  assert.deepEqual(propsOf(framesOf('<think>Use teal.').at(-1), 'reasoning'), [{ content: 'Use teal.', open: true }]);
});

test('two bold titles that a server glues together stand on two lines', () => {
  for (const pieces of [['**Reading dates**', '**Choosing a bus**'], [...'**Reading dates****Choosing a bus**']]) {
    const stream = createStream();
    for (const piece of pieces) stream.feedEvent({ choices: [{ delta: { reasoning_content: piece } }] });
    assert.equal(stream.blocks[0].props.content, '**Reading dates**\n\n**Choosing a bus**');
  }
});

test('stars that mask something in reasoning stay as they are', () => {
  assert.equal(enhance('<think>Card 12****34, d****n</think>So')[0].props.content, 'Card 12****34, d****n');
});

test('each part of a Responses summary starts a paragraph, announced or not', () => {
  const stream = createStream();
  for (const [index, delta] of [
    [0, 'One'],
    [0, ' two.'],
    [1, 'Three.'],
  ]) {
    stream.feedEvent({ type: 'response.reasoning_summary_text.delta', output_index: 0, summary_index: index, delta });
  }
  assert.equal(stream.blocks[0].props.content, 'One two.\n\nThree.');
});

test('any mix of markers gives the same blocks however it is cut', () => {
  const pieces = ['<think>', '</think>', '[THINK]', '[/THINK]', '<|channel|>analysis<|message|>', '<|end|>', '<|', '['];
  const soup = fc.array(fc.constantFrom(...pieces, '`', '```', '\n', ' ', '(', 'a', '**', '<'), {
    maxLength: 20,
    size: 'max',
  });
  check(
    fc.property(soup, chunkSizes, (parts, sizes) => {
      const text = `${parts.join('')}.`;
      assert.deepEqual(framesOf(text, sizes).at(-1), enhance(text));
    }),
    500,
  );
});
