import assert from 'node:assert/strict';
import { test } from 'node:test';
import { definitionOf } from '../../../../src/blocks/registry.js';

const replyTo = (name, action, data) => definitionOf(name).replyTo({ action, data }, { yes: 'Ja', no: 'Nein' });

test('a chosen action replies with its value', () => {
  assert.deepEqual(replyTo('actions', 'select', { label: 'More', value: 'more' }), {
    type: 'message',
    text: 'more',
    label: 'More',
  });
});

test('a chosen action whose value is not text replies with its label', () => {
  assert.equal(replyTo('actions', 'select', { label: 'More', value: { page: 2 } }).text, 'More');
});

test('a form replies with a line for each field, in the page’s language', () => {
  const fields = [
    { label: 'Days', value: ['Mon', 'Tue'] },
    { label: 'Remind', value: false },
    { label: 'Notes', value: '' },
  ];
  assert.equal(replyTo('form', 'submit', { fields }).text, 'Days: Mon, Tue\nRemind: Nein\nNotes: –');
});

test('a tool call replies with the reader’s decision', () => {
  assert.deepEqual(replyTo('tool', 'deny', { id: 'a' }), { type: 'approval', toolCallId: 'a', approved: false });
});

test('another action is no reply', () => {
  for (const name of ['actions', 'form', 'tool']) assert.equal(replyTo(name, 'toggle', {}), undefined);
});
