import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createSentenceReader } from '../../../src/chat/sentences.js';

const heard = (component, props) => createSentenceReader()([{ type: 'component', component, props }], true);
const numbered = (count, describe) => Array.from({ length: count }, (_, index) => describe(index + 1));
const SENTENCE = 'This explains the step at some length, so that it is well worth hearing.';

test('steps are announced to their last word', () => {
  const items = numbered(8, (number) => ({ title: `Step ${number}`, description: `${SENTENCE} End ${number}.` }));
  assert.match(heard('steps', { items }), /Step 8.*End 8\.$/);
});

test('a long alert is announced whole', () => {
  assert.match(heard('alert', { type: 'warning', message: `${SENTENCE.repeat(6)} The end.` }), /The end\.$/);
});

test('only the beginning of long code is announced, up to a whole word', () => {
  const words = heard('code', { language: 'js', code: numbered(200, (number) => `call${number}x`).join('\n') });
  assert.match(words, /^call1x .{100,240}x…$/);
});

test('only the beginning of a long table is announced', () => {
  const words = heard('table', { columns: ['City', 'Rank'], rows: numbered(200, (number) => ['Bled', number]) });
  assert.match(words, /^City.{100,240}…$/);
});
