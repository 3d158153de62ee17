import { markdownOf } from '../texts.js';

/** A conversation of `count` messages. */
export function messagesOf(count) {
  const answer = markdownOf('mixed', 1000);
  return Array.from({ length: count }, (_, index) => ({
    id: `m${index}`,
    role: index % 2 ? 'assistant' : 'user',
    parts: [{ type: 'text', text: index % 2 ? answer : 'Tell me more.' }],
  }));
}
