// The template format, with random templates and random words from the reader.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { templateFormat } from '../../../../src/chat/formats/template.js';
import { OutkitError } from '../../../../src/core/errors.js';
import { check } from '../../../support/property.js';

const piece = fc.constantFrom(
  '$message',
  '$messages',
  '$chatId',
  '$&',
  '"',
  '\\',
  '}',
  '{',
  ':',
  ',',
  '\n',
  'a',
  '__proto__',
);
const words = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(''));
const { template } = fc.letrec((tie) => ({
  template: fc.dictionary(words, tie('value'), { maxKeys: 4 }),
  value: fc.oneof(
    { maxDepth: 3 },
    piece,
    words,
    fc.constantFrom(1, null),
    fc.array(tie('value'), { maxLength: 3 }),
    tie('template'),
  ),
}));

const requestOf = (id, text) => ({ id, messages: [{ id: 'm', role: 'user', parts: [{ type: 'text', text }] }] });

test('the three strings become values, and nothing else changes, whatever the reader has typed', () =>
  check(
    fc.property(
      template,
      words,
      words.map((text) => `${text}?`).filter((text) => text === text.trim()),
      (given, id, text) => {
        const values = new Map([
          ['$message', text],
          ['$messages', [{ role: 'user', content: text }]],
          ['$chatId', id],
        ]);
        const json = JSON.stringify(given);
        const expected = JSON.parse(json, (_, value) => values.get(value) ?? value);
        assert.equal(JSON.stringify(templateFormat(json).body(requestOf(id, text))), JSON.stringify(expected));
      },
    ),
  ));

test('text that is no JSON object is refused with an error about the template', () =>
  check(
    fc.property(
      words.filter((text) => !/^\s*\{\s*\}\s*$/.test(text)),
      (text) => {
        const isClear = (error) => error instanceof OutkitError && error.message.includes('template');
        assert.throws(() => templateFormat(text).body(requestOf('a', 'b')), isClear);
      },
    ),
  ));
