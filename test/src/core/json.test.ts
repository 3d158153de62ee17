import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import {
  completePartialJson,
  expandWireBlock,
  OutkitError,
  OutkitStream,
  parseStreamingBlocks,
} from '../../../src/core/index.js';
import { createJsonReader } from '../../../src/core/json-reader.js';
import { check, chunkSizes, cut } from '../../support/property.js';

/** The props of one block after each chunk of them. */
function frames(...chunks) {
  const stream = new OutkitStream();
  stream.feedChunk('[{"c":"x","p":');
  return chunks.map((chunk) => (stream.feedChunk(chunk), stream.blocks[0].props));
}

test('half an escape is left out, and earlier keys stay', () => {
  assert.deepEqual(frames('{"id":7,"city":"Malm\\u0', '0f6"}'), [
    { id: 7, city: 'Malm' },
    { id: 7, city: 'Malmö' },
  ]);
});

test('half a surrogate pair is left out', () => {
  assert.deepEqual(frames('{"a":"x\\ud83c', '\\udf75"}'), [{ a: 'x' }, { a: 'x🍵' }]);
});

test('half a number never shows', () => {
  const lows = frames('{"a":1,"lows":[-', '4.', '5,1.2e', '+1]').map((props) => props.lows);
  assert.deepEqual(lows, [[], [], [-4.5], [-4.5, 12]]);
});

test('a fence around the JSON never shows', () => {
  const text = '```json\n[{"c":"text","p":{"content":"Hi"}}]\n```\n\n';
  for (let end = 0; end <= text.length; end++)
    assert.doesNotMatch(JSON.stringify(parseStreamingBlocks(text.slice(0, end))), /`/);
  assert.deepEqual(parseStreamingBlocks(text)[0].props, { content: 'Hi' });
});

test('raw line breaks and tabs in a string are kept', () => {
  assert.deepEqual(frames('{"a":"x\n\ty"}'), [{ a: 'x\n\ty' }]);
});

test('trailing commas are forgiven, and strings are left alone', () => {
  assert.deepEqual(frames('{"tags":["red","a,]",],"limit":3,}'), [{ tags: ['red', 'a,]'], limit: 3 }]);
});

test('a __proto__ key changes no prototype', () => {
  const props = frames('{"a":1,"__pro', 'to__":{"polluted":1', '}}').at(-1);
  assert.equal(Object.getPrototypeOf(props), Object.prototype);
  assert.equal(props.polluted ?? {}.polluted, undefined);
});

test('valid JSON reads as JSON.parse reads it, however it is cut', () => {
  check(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), chunkSizes, fc.nat(2), (value, sizes, indent) => {
      const text = JSON.stringify([value], null, indent);
      let read;
      const reader = createJsonReader((finished) => (read = finished));
      for (const piece of cut(text, sizes)) reader.write(piece);
      assert.deepEqual(read, JSON.parse(text));
    }),
  );
});

test('any text gives the same blocks and the same error however it is cut', () => {
  const pieces = fc.constantFrom(
    ...'[]{}":,\\ 1-eu',
    '"c"',
    '"p"',
    '"text"',
    '{"c":"a","p":{"x":',
    '"blocks":[',
    'true',
    '```',
  );
  const outcome = (chunks) => {
    const stream = new OutkitStream();
    for (const chunk of chunks) stream.feedChunk(chunk);
    stream.feedDone();
    assert.ok(!stream.error || stream.error instanceof OutkitError);
    return [stream.blocks, stream.error?.kind];
  };
  check(
    fc.property(fc.array(pieces, { maxLength: 30 }), chunkSizes, (parts, sizes) => {
      assert.deepEqual(outcome(cut(parts.join(''), sizes)), outcome([parts.join('')]));
    }),
  );
});

test('completePartialJson closes every prefix', () => {
  check(
    fc.property(fc.jsonValue(), (value) => {
      const text = JSON.stringify({ value });
      for (let end = 0; end <= text.length; end++) JSON.parse(completePartialJson(text.slice(0, end)));
      assert.equal(completePartialJson(text), text);
    }),
    60,
  );
  assert.equal(completePartialJson('{"a":[1,{"b":"he'), '{"a":[1,{"b":"he"}]}');
});

test('a named block with nothing to show is a skeleton', () => {
  assert.deepEqual(parseStreamingBlocks('[{"c":"tab'), []);
  assert.deepEqual(parseStreamingBlocks('[{"c":"table","p":{"columns":['), [{ type: 'skeleton', component: 'table' }]);
});

test('expandWireBlock gives the full form', () => {
  const full = {
    type: 'component',
    component: 'text',
    version: '1.0',
    props: { content: 'a' },
    meta: { title: 't' },
    fallback: 'f',
  };
  assert.deepEqual(expandWireBlock({ c: 'text', v: '1.0', p: { content: 'a' }, m: { title: 't' }, f: 'f' }), full);
  assert.deepEqual(expandWireBlock(full), full);
});
