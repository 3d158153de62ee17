import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Metadata } from '../../../../src/message/reducer/metadata.js';

test('a merge changes neither what it was given nor what has been read', () => {
  const given = { time: { start: 1 } };
  const metadata = new Metadata(given);
  metadata.add({ time: { middle: 2 } });
  const read = metadata.value;
  metadata.add({ time: { end: 3 } });
  assert.deepEqual(given, { time: { start: 1 } });
  assert.deepEqual(read, { time: { start: 1, middle: 2 } });
  assert.deepEqual(metadata.value, { time: { start: 1, middle: 2, end: 3 } });
});

test('merges between two readings share one copy, so each costs only what it adds', (t) => {
  const marked = t.mock.method(WeakSet.prototype, 'add');
  const metadata = new Metadata({});
  for (let key = 0; key < 100; key++) metadata.add({ [`key${key}`]: key });
  const copies = new Set(marked.mock.calls.map(({ arguments: [copy] }) => copy));
  assert.deepEqual([...copies], [metadata.value]);
});
