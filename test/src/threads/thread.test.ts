import assert from 'node:assert/strict';
import { test } from 'node:test';
import { userMessage } from '../../../src/chat/message.js';
import { searchForm, titleOf } from '../../../src/threads/thread.js';

test('a title is the first question on one line', () => {
  assert.equal(titleOf([userMessage('  Plan\n\na hike '), userMessage('Later')]), 'Plan a hike');
});

test('a long title ends after a whole word', () => {
  assert.equal(titleOf([userMessage('mountain '.repeat(20))]), `${'mountain '.repeat(6).trim()}…`);
});

test('a title is never cut inside a character', () => {
  for (const character of ['👩‍👩‍👧', '🍵'])
    assert.match(titleOf([userMessage(character.repeat(200))]), new RegExp(`^(${character})+…$`, 'u'));
});

test('a question that is only a file has the file’s name as its title', () => {
  assert.equal(titleOf([userMessage('', [{ url: 'data:,', mediaType: 'image/png', filename: 'map.png' }])]), 'map.png');
});

test('a search ignores case, width and accents, but keeps a kana’s voicing', () => {
  assert.equal(searchForm(' CAFÉ  Ｔｏｋｙｏ が'), 'cafe tokyo が');
});
