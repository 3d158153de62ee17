import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Conversation } from '../../../../src/chat/index.js';
import { TextReader } from '../../../../src/enhance/text-reader.js';
import { Projection } from '../../../../src/message/projection/projection.js';
import { createStream } from '../../../../src/stream/index.js';
import { cut } from '../../../support/property.js';
import { kindsOf } from '../../../support/streams.js';

const TEXT = 'Intro.\n\n| a |\n|---|\n| 1 |\n\nMore words, and then some more.';
const CALL = { type: 'tool-f', toolCallId: 'c', state: 'output-available', input: {}, output: 1 };

/** Gives all the text that has been read since the call. */
function watchReading(context) {
  const write = context.mock.method(TextReader.prototype, 'write');
  return () => write.mock.calls.map((call) => call.arguments[0]).join('');
}

for (const ending of ['open', 'whole']) {
  test(`a part that grows while ${ending} costs its new text alone`, (t) => {
    const [read, projection] = [watchReading(t), new Projection()];
    for (let length = 1; length <= TEXT.length; length++) {
      projection.blocksOf([{ type: 'text', text: TEXT.slice(0, length) }], ending);
    }
    assert.equal(read(), TEXT);
  });
}

test('text is read once, though sources arrive inside its part and citations at its end', (t) => {
  const [read, stream] = [watchReading(t), createStream({ onBlocks() {} })];
  stream.feedEvent({ type: 'text-start', id: 'a' });
  cut(TEXT, [9]).forEach((delta, index) => {
    stream.feedEvent({ type: 'text-delta', id: 'a', delta });
    stream.feedEvent({ type: 'source-url', sourceId: `${index}`, url: `https://${index}.test/` });
  });
  stream.feedEvent({ type: 'text-end', id: 'a', citations: [{ source: { url: 'https://0.test/' } }] });
  assert.equal(read(), TEXT);
  assert.match(stream.blocks.at(-2).props.content, /more\.\[1\]$/);
});

test('the chat does not read an answer again when it ends, is rated, or is followed by another', async (t) => {
  const read = watchReading(t);
  const replies = [cut(TEXT, [7]), []];
  const chat = new Conversation({ request: () => ReadableStream.from(replies.shift()) });
  await chat.send('Hi');
  chat.rate(chat.shown[1].id, 'up');
  await chat.send('Thanks');
  assert.deepEqual(kindsOf(chat.blocksAt(1)), ['text', 'table', 'text']);
  assert.equal(read(), TEXT);
});

test('blocks keep their identity when the same parts come again as copies', () => {
  const projection = new Projection();
  const parts = [
    { type: 'reasoning', text: 'A' },
    { type: 'reasoning', text: 'B' },
    CALL,
    { type: 'text', text: TEXT },
  ];
  const before = projection.blocksOf(parts, 'whole');
  projection.blocksOf(structuredClone(parts), 'whole').forEach((block, index) => assert.equal(block, before[index]));
});

test('a part that is rewritten leaves the blocks of earlier steps as they are', () => {
  const projection = new Projection();
  const first = [{ type: 'text', text: TEXT }, { type: 'step-start' }];
  const [intro] = projection.blocksOf([...first, { type: 'text', text: 'Wrong' }], 'open');
  const blocks = projection.blocksOf([...first, { type: 'text', text: 'Right' }], 'open');
  assert.equal(blocks[0], intro);
  assert.equal(blocks.at(-1).props.content, 'Right');
});

test('a thought in tags goes on past a tool call', () => {
  const parts = [{ type: 'text', text: '<think>Look' }, CALL, { type: 'text', text: 'Found</think>Here' }];
  assert.deepEqual(kindsOf(new Projection().blocksOf(parts, 'whole')), ['reasoning', 'tool', 'reasoning', 'text']);
});

test('a call that a cut-off message left running shows as cancelled', () => {
  const [block] = new Projection().blocksOf([{ ...CALL, state: 'input-available', output: undefined }], 'cut');
  assert.equal(block.props.state, 'cancelled');
});

test('the mark of a cited source stands apart from a name that it would seem to index', () => {
  const source = {
    type: 'source-url',
    sourceId: 's',
    url: 'https://a.test/',
    providerMetadata: { outkit: { cited: true } },
  };
  const [block] = new Projection().blocksOf([{ type: 'text', text: 'Set max_age' }, source], 'whole');
  assert.equal(block.props.content, 'Set max_age [1]');
});
