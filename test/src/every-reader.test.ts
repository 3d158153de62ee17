// The small readers of text and JSON from outside, which must take anything.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readMessages } from '../../src/chat/message.js';
import { parseDate } from '../../src/data/date.js';
import { dateWordsOf } from '../../src/data/locale/date-words.js';
import { parseLocalDay } from '../../src/data/locale/local-date.js';
import { parseQuantity } from '../../src/data/quantity.js';
import { Projection } from '../../src/message/projection/projection.js';
import { readPart } from '../../src/message/read-part.js';
import { searchedTextOf, titleOf } from '../../src/threads/thread.js';
import { refusalError } from '../../src/transport/server-sentence.js';
import { check } from '../support/property.js';

const jsonWith = (keys, leaves) =>
  fc.letrec((tie) => ({
    record: fc.dictionary(fc.constantFrom(...keys.split(' ')), tie('value'), { maxKeys: 6, noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...leaves, '', 1, true, null),
      fc.array(tie('value'), { maxLength: 3 }),
      tie('record'),
    ),
  })).record;

const TYPES =
  'text reasoning file step-start source-url source-document tool-a dynamic-tool tool-invocation source data-outkit data-outkit-interrupt';
const PART_KEYS =
  'text state url title mediaType filename data id input output errorText toolName toolCallId approval toolInvocation source citations providerMetadata outkit format snippet';
const fields = jsonWith(PART_KEYS, ['a', 'streaming', 'blocks', 'output-available', 'approval-requested', 'image/png']);
const parts = fc.array(
  fc.tuple(fc.constantFrom(...TYPES.split(' ')), fields).map(([type, rest]) => ({ type, ...rest })),
  { maxLength: 4 },
);

test('parts with any fields give blocks', () =>
  check(
    fc.property(parts, fc.constantFrom('open', 'cut', 'whole'), (given, ending) => {
      const blocks = new Projection().blocksOf(
        given.flatMap((part) => readPart(part) ?? []),
        ending,
      );
      assert.ok(blocks.every(({ component }) => typeof component === 'string'));
    }),
    500,
  ));

test('stored messages are refused with a reason, or else can be saved and read again', () =>
  check(
    fc.property(
      parts,
      jsonWith('id content status versions others index metadata label', ['a', 'streaming']),
      (given, rest) => {
        let messages;
        try {
          messages = readMessages([{ role: 'user', parts: given, ...rest }]);
        } catch (error) {
          return assert.match(error.message, /message/i);
        }
        assert.equal(typeof searchedTextOf({ title: titleOf(messages), messages }), 'string');
        assert.equal(JSON.stringify(readMessages(JSON.parse(JSON.stringify(messages)))), JSON.stringify(messages));
      },
    ),
    500,
  ));

test('a refusal of any shape gives a sentence, with no trace of a JavaScript value', () =>
  check(
    fc.property(
      jsonWith('error errors message detail details title msg loc code type', ['Too many.', '{"error":{}}']),
      (body) => {
        const { message } = refusalError(400, JSON.stringify(body));
        assert.ok(message);
        assert.doesNotMatch(message, /\[object |undefined/);
      },
    ),
  ));

test('a number is read back from how any of these languages writes it', () =>
  check(
    fc.property(fc.integer(), fc.constantFrom('en', 'de', 'fr', 'de-CH', 'en-IN', 'sv'), (cents, language) => {
      const text = (cents / 100).toLocaleString(language, { minimumFractionDigits: 2 });
      assert.equal(parseQuantity(text), cents / 100, text);
    }),
  ));

test('two days are read in their order, however these languages write them', () => {
  const day = fc.integer({ min: 0, max: 30_000 });
  const language = fc.constantFrom('en', 'en-GB', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'pl', 'ru', 'tr');
  return check(
    fc.property(day, day, language, fc.constantFrom('long', 'short'), (one, other, tag, month) => {
      const words = dateWordsOf(tag);
      const [first, second] = [one, other].map((days) =>
        new Date(days * 86_400_000).toLocaleDateString(tag, {
          day: 'numeric',
          month,
          year: 'numeric',
          timeZone: 'UTC',
        }),
      );
      const read = (text) => parseDate(text, { parseOwnDay: (own) => parseLocalDay(own, words) });
      assert.equal(Math.sign(read(first) - read(second)), Math.sign(one - other), `${first} and ${second}`);
    }),
    100,
  );
});
