// These streams are written from Dify's docs. No Dify was run.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readBody, readEvents, readReply } from '../../support/read-stream.js';
import { sse } from '../../support/streams.js';

const chat = (event, fields) => ({ event, task_id: 't', message_id: 'm', conversation_id: 'c', ...fields });
const flow = (event, data) => ({ event, task_id: 't', workflow_run_id: 'r', data });
const say = (answer) => chat('message', { answer });
const agentSays = (answer) => chat('agent_message', { answer });
const METADATA = {
  usage: { prompt_tokens: 9, completion_tokens: 2, total_tokens: 11 },
  retriever_resources: [{ document_name: 'tides.pdf', content: 'Noon' }],
};
const END = chat('message_end', { metadata: METADATA });

test('a bare ping may come first', async () => {
  const { protocol, paragraphs } = await readBody(`event: ping\n\n${sse(say('ha'), say('ha'), END)}`);
  assert.deepEqual([protocol, paragraphs], ['dify', ['haha']]);
});

test("the conversation's id is kept in the message", async () => {
  assert.deepEqual((await readEvents(say('Hi'), END)).metadata, { conversationId: 'c' });
});

test('the message that closes an agent does not repeat its text', async () => {
  const { paragraphs } = await readEvents(agentSays('At '), agentSays('noon.'), say('At noon.'), END);
  assert.deepEqual(paragraphs, ['At noon.']);
});

const THOUGHT = {
  id: 'a',
  thought: 'Let me look.',
  tool: 'tide;clock',
  tool_input: '{"tide":{"port":"Hull"},"clock":{}}',
};
const ROUND = [
  chat('agent_thought', { id: 'a', thought: '', tool: '' }),
  agentSays('Let me look.'),
  chat('agent_thought', THOUGHT),
  chat('agent_thought', { ...THOUGHT, observation: '{"tide":"noon","clock":"nine"}' }),
];

test('a thought that is sent again as it fills gives each of its calls once', async () => {
  assert.deepEqual((await readEvents(...ROUND, END)).tools, [
    ['tide', { port: 'Hull' }, 'noon'],
    ['clock', {}, 'nine'],
  ]);
});

test('a thought that repeats the text is no reasoning', async () => {
  const last = chat('agent_thought', { id: 'b', thought: 'At noon.' });
  const { paragraphs, reasoning } = await readEvents(...ROUND, agentSays('At noon.'), last, END);
  assert.deepEqual([paragraphs, reasoning], [['Let me look.', 'At noon.'], []]);
});

test('a thought of its own is reasoning', async () => {
  const { reasoning } = await readEvents(chat('agent_thought', { id: 'a', thought: 'Hmm.' }), agentSays('Noon'), END);
  assert.deepEqual(reasoning, ['Hmm.']);
});

test('a replacement takes the place of all text, on both sides of a call', async () => {
  const replacement = chat('message_replace', { answer: 'I cannot say.' });
  const { paragraphs, tools } = await readEvents(...ROUND, agentSays('A secret'), replacement, END);
  assert.deepEqual([paragraphs, tools.length], [['I cannot say.'], 2]);
});

const FINISHED = chat('workflow_finished', { data: { status: 'succeeded', outputs: { answer: 'Noon' } } });

for (const ending of [
  [END, FINISHED],
  [FINISHED, END],
]) {
  test(`a chatflow that ends with ${ending[1].event} gives its text once, its sources and its counts`, async () => {
    const node = chat('node_finished', { data: { outputs: { text: 'Noon' } } });
    const { paragraphs, sources, usage } = await readEvents(chat('workflow_started'), say('Noon'), node, ...ending);
    assert.deepEqual([paragraphs, sources, usage.totalTokens], [['Noon'], ['tides.pdf'], 11]);
  });
}

test('a workflow streams its text in chunks', async () => {
  const finished = flow('workflow_finished', { status: 'succeeded', outputs: { result: 'Noon' } });
  const answer = await readEvents(flow('workflow_started'), flow('text_chunk', { text: 'Noon' }), finished);
  assert.deepEqual([answer.paragraphs, answer.error], [['Noon'], undefined]);
});

test("a node's failure ends nothing, but the workflow's does", async () => {
  const { paragraphs, error } = await readEvents(
    flow('node_finished', { status: 'failed', error: 'Timed out.' }),
    flow('text_chunk', { text: 'Trying again' }),
    flow('workflow_finished', { status: 'failed', error: 'No route.' }),
  );
  assert.deepEqual([paragraphs, error], [['Trying again'], 'provider: No route.']);
});

test('an error as the first event gives its message', async () => {
  const { error } = await readEvents({
    event: 'error',
    status: 400,
    code: 'provider_quota_exceeded',
    message: 'No quota.',
  });
  assert.equal(error, 'provider: No quota.');
});

test('a blocking chat gives its answer and its sources', async () => {
  const { paragraphs, sources, error } = await readReply({ ...say('Noon'), mode: 'chat', metadata: METADATA });
  assert.deepEqual([paragraphs, sources, error], [['Noon'], ['tides.pdf'], undefined]);
});

test('a blocking workflow shows its outputs', async () => {
  const reply = flow(undefined, { status: 'succeeded', outputs: { result: 'Noon', files: [] } });
  assert.deepEqual((await readReply(reply)).paragraphs, ['Noon']);
});
