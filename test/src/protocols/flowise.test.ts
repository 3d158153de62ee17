// These streams are written from Flowise's source. No Flowise was run.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readBody, readEvents, readReply } from '../../support/read-stream.js';

/** Flowise writes a stray line before each event. That of a last one has no colon. */
const bodyOf = (...events) =>
  events
    .map(
      ([event, data]) =>
        `message${/end|error|abort/.test(event) ? '' : ':'}\ndata:${JSON.stringify({ event, data })}\n\n`,
    )
    .join('');
const END = ['end', '[DONE]'];
const read = (...events) => readBody(bodyOf(...events));

for (const type of ['text/event-stream', 'text/plain', '']) {
  test(`the stray lines are passed over, and so is the text of the start, under "${type}"`, async () => {
    const { protocol, paragraphs } = await readBody(
      bodyOf(['start', 'At'], ['token', 'At'], ['token', ' noon'], END),
      type,
    );
    assert.deepEqual([protocol, paragraphs], ['flowise', ['At noon']]);
  });
}

test('a cut at any byte before the end is a cut-off', async () => {
  const body = bodyOf(['token', 'Hi'], END);
  for (let end = 1; end < body.length - 2; end++)
    assert.match((await readBody(body.slice(0, end))).error, /^truncated/);
});

test('a server of someone’s own that writes such tokens may close after any', async () => {
  const { paragraphs, error } = await readEvents({ event: 'token', data: 'Hi' });
  assert.deepEqual([paragraphs, error], [['Hi'], undefined]);
});

test('a call that is announced, used and listed again shows once', async () => {
  const call = { tool: 'tide', toolInput: { port: 'Hull' } };
  const used = ['usedTools', [{ ...call, toolOutput: 'noon' }]];
  const { tools } = await read(['calledTools', JSON.stringify([call])], used, used, END);
  assert.deepEqual(tools, [['tide', { port: 'Hull' }, 'noon']]);
});

test('a document is listed by its address or by the name of its file', async () => {
  const documents = ['https://tides.example/', '/srv/docs/ports.pdf'].map((source) => ({
    pageContent: 'x',
    metadata: { source },
  }));
  const { sources } = await read(['token', 'Noon'], ['sourceDocuments', documents], END);
  assert.deepEqual(sources, ['https://tides.example/', 'ports.pdf']);
});

test("a team's words are reasoning, except the last, which are the answer", async () => {
  const team = [{ messages: ['Ask the harbour.'] }, { messages: ['At noon.'] }];
  const answer = await read(
    ['agentReasoning', team.slice(0, 1)],
    ['agentReasoning', team],
    ['token', 'At'],
    ['token', ' noon.'],
    END,
  );
  assert.deepEqual([answer.reasoning, answer.paragraphs], [['Ask the harbour.'], ['At noon.']]);
});

test('an error as the first event gives its text', async () => {
  assert.equal((await readBody(bodyOf(['error', 'No such flow.'], END), '')).error, 'provider: No such flow.');
});

test('an abort keeps the text, and is no error', async () => {
  const { paragraphs, finishReason } = await read(['token', 'At'], ['abort', '[DONE]'], END);
  assert.deepEqual([paragraphs, finishReason], [['At'], 'aborted']);
});

test('a reply in one piece gives its calls and its text', async () => {
  const usedTools = [{ tool: 'clock', toolInput: {}, toolOutput: 'nine' }];
  const { tools, paragraphs } = await readReply({ text: 'Nine.', question: 'When?', chatId: 'c', usedTools });
  assert.deepEqual([tools, paragraphs], [[['clock', {}, 'nine']], ['Nine.']]);
});
