import assert from 'node:assert/strict';
import { test } from 'node:test';
import { a2aFormat, oldA2aFormat } from '../../../../src/chat/formats/a2a.js';
import { userMessage } from '../../../../src/chat/message.js';

const FILE = { url: 'data:text/plain;base64,aGk=', mediaType: 'text/plain', filename: 'hi.txt' };
const messageOf = (format, ...messages) => format.body({ messages }).params.message;

test('version 1.0 sends a file as raw bytes', () => {
  assert.deepEqual(messageOf(a2aFormat, userMessage('Read', [FILE])).parts, [
    { text: 'Read' },
    { raw: 'aGk=', mediaType: 'text/plain', filename: 'hi.txt' },
  ]);
});

test('version 0.3 names the kind of each part', () => {
  assert.deepEqual(messageOf(oldA2aFormat, userMessage('Read', [FILE])).parts, [
    { kind: 'text', text: 'Read' },
    { kind: 'file', file: { bytes: 'aGk=', mimeType: 'text/plain', name: 'hi.txt' } },
  ]);
});

test('a message names the context and the waiting task of the last answer', () => {
  const answer = { role: 'assistant', parts: [], metadata: { contextId: 'c', taskId: 't' } };
  const { contextId, taskId } = messageOf(a2aFormat, userMessage('Book'), answer, userMessage('Hull'));
  assert.deepEqual([contextId, taskId], ['c', 't']);
});
