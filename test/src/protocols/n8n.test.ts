// These streams are written from n8n's types. No n8n was run.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readBody, readEvents } from '../../support/read-stream.js';

const event = (nodeId, type, content) => ({ type, content, metadata: { nodeId, runIndex: 0 } });
const run = (nodeId, ...items) => [
  event(nodeId, 'begin'),
  ...items.map((item) => event(nodeId, 'item', item)),
  event(nodeId, 'end'),
];

test('a node that follows another adds a text of its own', async () => {
  const { paragraphs, error } = await readEvents(...run('a', 'One', ' two'), ...run('b', 'three'));
  assert.deepEqual([paragraphs, error], [['One two', 'three'], undefined]);
});

test('nodes that run side by side do not mix their text', async () => {
  const [a, b] = [run('a', 'Left', ' side'), run('b', 'Right', ' side')];
  const { paragraphs } = await readEvents(...a.flatMap((each, index) => [each, b[index]]));
  assert.deepEqual(paragraphs, ['Left side', 'Right side']);
});

test('a close inside a later node is a cut-off', async () => {
  const { error } = await readEvents(...run('a', 'One'), ...run('b', 'two').slice(0, -1));
  assert.match(error, /^truncated/);
});

test("a webhook's reply shows its text, and not its JSON", async () => {
  assert.deepEqual((await readEvents(...run('reply', '{"output":"Hello"}'))).paragraphs, ['Hello']);
});

test("a webhook's reply that repeats the agent shows once", async () => {
  const { paragraphs } = await readEvents(...run('agent', 'Hel', 'lo'), ...run('reply', '{"output":"Hello"}'));
  assert.deepEqual(paragraphs, ['Hello']);
});

test('an error as the first line gives its content', async () => {
  assert.equal((await readEvents(event('a', 'error', 'No credentials.'))).error, 'provider: No credentials.');
});

for (const type of ['application/json', 'text/plain']) {
  test(`a keep-alive may come first, under ${type}`, async () => {
    const body = [{ type: 'keepalive' }, ...run('a', 'Hello')].map((line) => JSON.stringify(line)).join('\n');
    assert.deepEqual((await readBody(body, type)).paragraphs, ['Hello']);
  });
}
