// The ways in which agents use A2A's events. Each version and transport, from the maker's server, is in test/backends.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readEvents, readReply } from '../../support/read-stream.js';

const said = (text, more) => ({ messageId: text, role: 'agent', parts: [{ kind: 'text', text }], ...more });
const status = (state, text) => ({
  kind: 'status-update',
  taskId: 't',
  status: { state, message: text && said(text) },
});
const working = (...texts) => texts.map((text) => status('working', text));
const partsOf = (parts, more) => ({ kind: 'artifact-update', artifact: { artifactId: 'a', parts }, ...more });
const artifact = (text, more) => partsOf([{ kind: 'text', text }], more);
const DONE = status('completed');
const APPEND = { append: true };

const shownOf = async (...events) => {
  const { reasoning, paragraphs } = await readEvents(...events);
  return { reasoning, paragraphs };
};

test('an artifact without append replaces the earlier one', async () => {
  const { paragraphs } = await readEvents(artifact('A dra'), artifact('ft', APPEND), artifact('The last word'), DONE);
  assert.deepEqual(paragraphs, ['The last word']);
});

test('an artifact is replaced where it stands, though another has followed', async () => {
  const other = { artifact: { artifactId: 'b', parts: [{ text: 'Second' }] } };
  assert.deepEqual((await readEvents(artifact('Draft'), other, artifact('First'), DONE)).paragraphs, [
    'First',
    'Second',
  ]);
});

test('notes on progress become reasoning once the answer comes', async () => {
  assert.deepEqual(await shownOf(...working('Looking it up…', 'Checking the tables'), artifact('Noon'), DONE), {
    reasoning: ['Looking it up…\n\nChecking the tables'],
    paragraphs: ['Noon'],
  });
});

const TOKEN_STREAMS = {
  'nothing else': [DONE],
  'an artifact that repeats them': [artifact('At noon.'), DONE],
  'an artifact that repeats them in pieces': [artifact('At', APPEND), artifact(' noon.', APPEND), DONE],
  'a last status that repeats them': [status('completed', 'At noon.')],
  'a working status that repeats them': [...working('At noon.'), DONE],
};

for (const [name, ending] of Object.entries(TOKEN_STREAMS)) {
  test(`tokens in working states, followed by ${name}, show once`, async () => {
    assert.deepEqual(await shownOf(...working('At', ' no', 'on.'), ...ending), {
      reasoning: [],
      paragraphs: ['At noon.'],
    });
  });
}

test('working states that each hold the text so far show once', async () => {
  assert.deepEqual((await readEvents(...working('At', 'At no', 'At noon.'), DONE)).paragraphs, ['At noon.']);
});

test('a last status that repeats the artifact shows once', async () => {
  assert.deepEqual((await readEvents(artifact('Noon'), status('completed', 'Noon'))).paragraphs, ['Noon']);
});

test('a task that was cancelled keeps its text', async () => {
  const { paragraphs, finishReason } = await readEvents(artifact('At'), status('canceled'));
  assert.deepEqual([paragraphs, finishReason], [['At'], 'aborted']);
});

test('a task that was rejected with no message says so', async () => {
  assert.equal((await readEvents(status('rejected'))).error, 'provider: The task was rejected.');
});

test('an answer that is only data shows as JSON', async () => {
  const { blocks } = await readEvents(partsOf([{ kind: 'data', data: { height: 4.2 } }]), DONE);
  assert.match(blocks[0].props.code, /"height": 4\.2/);
});

test("the calls and thoughts of an ADK agent are read from its parts' metadata", async () => {
  const parts = [
    { text: 'Hmm.', metadata: { adk_thought: true } },
    { data: { id: 'c', name: 'clock', args: {} }, metadata: { adk_type: 'function_call' } },
    { data: { id: 'c', name: 'clock', response: { hour: 9 } }, metadata: { adk_type: 'function_response' } },
  ];
  const update = { status: { state: 'working', message: said('', { parts }) } };
  const { reasoning, tools } = await readEvents(update, DONE);
  assert.deepEqual([reasoning, tools], [['Hmm.'], [['clock', {}, { hour: 9 }]]]);
});

test("a finished task may hold its answer in its history alone, after the user's words", async () => {
  const history = [said('When?', { role: 'user' }), said('Noon')];
  const reply = { jsonrpc: '2.0', id: 1, result: { kind: 'task', id: 't', status: { state: 'completed' }, history } };
  assert.deepEqual((await readReply(reply)).paragraphs, ['Noon']);
});
