import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { mergeMessages } from '../../../src/chat/merge.js';
import { addVersion } from '../../../src/chat/versions.js';
import { check } from '../../support/property.js';

const said = (id, fields) => ({ id, role: 'user', parts: [{ type: 'text', text: id }], ...fields });
const idsOf = (messages) => messages.map(({ id }) => id);
const everyIdOf = (messages) =>
  messages.flatMap(({ id, versions }) => [id, ...everyIdOf(versions?.others.flat() ?? [])]);
const BASE = [said('a'), said('b')];

test('what the other tab has added comes before what this one has', () => {
  assert.deepEqual(idsOf(mergeMessages(BASE, [...BASE, said('ours')], [...BASE, said('theirs')])), [
    'a',
    'b',
    'theirs',
    'ours',
  ]);
});

test('each tab keeps its change to a different message', () => {
  const [ours, theirs] = [said('a', { feedback: 'up' }), said('b', { feedback: 'down' })];
  assert.deepEqual(mergeMessages(BASE, BASE.with(0, ours), BASE.with(1, theirs)), [ours, theirs]);
});

test('an edit in one tab stands, and what the other has added follows it', () => {
  const edited = addVersion(BASE, 1, said('edit'));
  const longer = [...BASE, said('more')];
  assert.deepEqual(idsOf(mergeMessages(BASE, edited, longer)), ['a', 'edit', 'more']);
  assert.deepEqual(idsOf(mergeMessages(BASE, longer, edited)), ['a', 'edit', 'more']);
});

test('an edit stands even where the common base is not known', () => {
  assert.deepEqual(idsOf(mergeMessages([], addVersion(BASE, 1, said('edit')), BASE)), ['a', 'edit']);
});

test('no message of either tab is lost, and none shows twice', () => {
  /** A number edits the message at that place, and `null` adds one. */
  const changes = fc.array(fc.option(fc.nat(5), { freq: 2 }), { maxLength: 5 });
  const changed = (start, list, name) =>
    list.reduce((messages, at, count) => {
      const message = said(`${name}${count}`);
      return at === null ? [...messages, message] : addVersion(messages, at % messages.length, message);
    }, start);
  check(
    fc.property(changes, changes, changes, (earlier, here, there) => {
      const base = changed(BASE, earlier, 'base');
      const [ours, theirs] = [changed(base, here, 'ours'), changed(base, there, 'theirs')];
      const merged = mergeMessages(base, ours, theirs);
      assert.deepEqual(new Set(everyIdOf(merged)), new Set(everyIdOf([...ours, ...theirs])));
      assert.equal(new Set(idsOf(merged)).size, merged.length);
    }),
  );
});

test('a question stays with its answer where the other tab’s save has overwritten it unseen', () => {
  const asked = [...BASE, said('question')];
  const answered = [...asked, said('answer', { role: 'assistant' })];
  const merged = mergeMessages(asked, answered, [...BASE, said('theirs')]);
  assert.deepEqual(idsOf(merged), ['a', 'b', 'theirs', 'question', 'answer']);
});
