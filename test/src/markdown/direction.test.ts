import assert from 'node:assert/strict';
import { test } from 'node:test';
import { directionOf } from '../../../src/markdown/direction.js';

for (const [what, text, direction] of [
  ['Persian that opens with a Latin name', 'Linux یک سیستم عامل آزاد است.', 'rtl'],
  ['English that opens with a Hebrew word', 'שלום is a common greeting.', 'ltr'],
  ['Arabic with much code and an address', '`git push origin main` ثم https://example.com/a/b افتح', 'rtl'],
  ['a tie', 'Hello שלום', 'ltr'],
  ['text with no right-to-left letter', 'Hello 京都', undefined],
]) {
  test(`the direction of ${what} is ${direction}`, () => assert.equal(directionOf(text), direction));
}

test('text that is still arriving turns at most once', () => {
  const text = 'a אב גד הו b c d e f זח טי כל מנ סע פצ קר';
  const directions = [...text].map((_, length) => directionOf(text.slice(0, length + 1), 'open') ?? 'ltr');
  assert.deepEqual(
    directions.filter((direction, index) => direction !== directions[index - 1]),
    ['ltr', 'rtl'],
  );
});
