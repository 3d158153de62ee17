import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { createStream } from '../../../src/stream/index.js';
import { feed, propsOf, sse } from '../../support/streams.js';

const read = (...events) => feed(createStream(), sse(...events));
const readJson = (reply) => feed(createStream(), JSON.stringify(reply), { type: 'application/json' });
const toolsOf = ({ blocks }) => propsOf(blocks, 'tool');
const message = (text) => ({ type: 'message', content: [{ type: 'output_text', text }] });

const eventsOf = (items) =>
  items.flatMap((item, index) =>
    ['added', 'done'].map((stage) => ({ type: `response.output_item.${stage}`, output_index: index, item })),
  );
const DELIVERIES = {
  streamed: (...items) => read(...eventsOf(items), { type: 'response.completed', response: { output: items } }),
  'in one piece': (...output) => readJson({ object: 'response', status: 'completed', output }),
};

const action = { commands: ['ls'] };
const listing = [{ stdout: 'a.txt', stderr: '', outcome: { type: 'exit', exit_code: 0 } }];
const operation = { type: 'delete_file', path: 'a.txt' };
const request = { type: 'mcp_approval_request', id: 'mcpr_1', name: 'pay', arguments: '{"sum":5}' };

/** A call, its output item, and what shows of the two. */
const PAIRS = [
  [
    { type: 'shell_call', call_id: 'c', action, environment: { type: 'container_reference' } },
    { type: 'shell_call_output', call_id: 'c', output: listing },
    { name: 'shell', input: action, output: listing, providerExecuted: true },
  ],
  [
    { type: 'local_shell_call', call_id: 'c', action },
    { type: 'local_shell_call_output', id: 'c', output: 'a.txt' },
    { name: 'local_shell', input: action, output: 'a.txt' },
  ],
  [
    { type: 'function_call', call_id: 'c', name: 'f', arguments: '{"x":1}' },
    { type: 'function_call_output', call_id: 'c', output: 'Done' },
    { name: 'f', input: { x: 1 }, output: 'Done' },
  ],
  [
    { type: 'custom_tool_call', call_id: 'c', name: 'sql', input: 'SELECT 1' },
    { type: 'custom_tool_call_output', call_id: 'c', output: '1' },
    { name: 'sql', input: 'SELECT 1', output: '1' },
  ],
  [
    { type: 'computer_call', call_id: 'c', actions: [{ type: 'wait' }] },
    { type: 'computer_call_output', call_id: 'c', output: { file_id: 'f' } },
    { name: 'computer', input: [{ type: 'wait' }], output: { file_id: 'f' } },
  ],
  [
    { type: 'apply_patch_call', call_id: 'c', operation },
    { type: 'apply_patch_call_output', call_id: 'c', status: 'failed', output: 'No such file' },
    { name: 'apply_patch', input: operation, state: 'output-error', error: 'No such file' },
  ],
  [
    { type: 'tool_search_call', id: 'c', call_id: null, execution: 'server', arguments: { q: 'pay' } },
    { type: 'tool_search_output', id: 'o', call_id: null, tools: [{ name: 'pay' }] },
    { name: 'tool_search', input: { q: 'pay' }, output: [{ name: 'pay' }], providerExecuted: true },
  ],
  [
    { type: 'program', call_id: 'c', code: '6 * 7' },
    { type: 'program_output', call_id: 'c', result: '42' },
    { name: 'program', input: '6 * 7', output: '42', providerExecuted: true },
  ],
];

for (const [delivery, respond] of Object.entries(DELIVERIES)) {
  describe(`Responses, ${delivery}`, () => {
    for (const [call, output, shown] of PAIRS) {
      test(`${call.type} and its output are one call, and the answer ends with stop`, async () => {
        const stream = await respond(call, output, message('Done.'));
        assert.deepEqual(toolsOf(stream), [{ id: 'c', state: 'output-available', ...shown }]);
        assert.equal(stream.finishReason, 'stop');
      });
    }

    test('a shell call that the client is to run waits', async () => {
      const stream = await respond({ type: 'shell_call', call_id: 'c', action, environment: { type: 'local' } });
      assert.deepEqual([toolsOf(stream)[0].state, stream.finishReason], ['input-available', 'tool-calls']);
    });

    test('an MCP approval request is a call that waits for approval under the item’s id', async () => {
      const shown = { id: 'mcpr_1', name: 'pay', input: { sum: 5 }, providerExecuted: true };
      assert.deepEqual(toolsOf(await respond(request)), [
        { ...shown, state: 'approval-requested', approvalId: 'mcpr_1' },
      ]);
    });

    test('an approved MCP call goes on in the call that asked', async () => {
      const approval = { type: 'mcp_approval_response', approval_request_id: 'mcpr_1', approve: true };
      const call = { ...request, type: 'mcp_call', id: 'm', approval_request_id: 'mcpr_1', output: 'Paid' };
      const stream = await respond(request, approval, call);
      assert.deepEqual(
        toolsOf(stream).map(({ approved, input, output }) => ({ approved, input, output })),
        [{ approved: true, input: { sum: 5 }, output: 'Paid' }],
      );
    });

    test('a listing of MCP tools shows only when it failed', async () => {
      const stream = await respond(
        { type: 'mcp_list_tools', id: 'a' },
        { type: 'mcp_list_tools', id: 'b', error: 'Down' },
      );
      assert.deepEqual(
        toolsOf(stream).map(({ error }) => error),
        ['Down'],
      );
    });

    test('a call that the limit cut off is cancelled', async () => {
      const call = { type: 'function_call', call_id: 'c', name: 'f', arguments: '{"x":"a', status: 'incomplete' };
      assert.equal(toolsOf(await respond(call))[0].state, 'cancelled');
    });

    test('an image that code made shows', async () => {
      const outputs = [{ type: 'image', url: 'https://a.test/plot.png' }];
      const { blocks } = await respond({ type: 'code_interpreter_call', id: 'c', code: 'plot()', outputs });
      assert.equal(propsOf(blocks, 'image')[0].url, outputs[0].url);
    });

    test('two messages stand apart', async () => {
      const { blocks } = await respond(message('Checking the map.'), message('Go north.'));
      assert.deepEqual(propsOf(blocks, 'text'), [{ content: 'Checking the map.' }, { content: 'Go north.' }]);
    });
  });
}

describe('Responses', () => {
  test('the transcript of audio is the answer’s text', async () => {
    const audio = [
      { type: 'response.audio.delta', delta: 'AAAA' },
      { type: 'response.audio.transcript.delta', delta: 'Hi' },
    ];
    assert.equal((await read(...audio, { type: 'response.completed', response: {} })).text, 'Hi');
  });

  for (const status of ['queued', 'in_progress']) {
    test(`a response that is ${status} says that it is not ready`, async () => {
      assert.match((await readJson({ object: 'response', status, output: [] })).error.message, /not ready/);
    });
  }

  test('a cancelled response is aborted', async () => {
    assert.equal((await readJson({ object: 'response', status: 'cancelled', output: [] })).finishReason, 'aborted');
  });

  test('a failed response keeps its output', async () => {
    const error = { message: 'Boom' };
    const stream = await readJson({ object: 'response', status: 'failed', error, output: [message('Half')] });
    assert.deepEqual([stream.text, stream.error.message], ['Half', 'Boom']);
  });
});

describe('Chat Completions', () => {
  const chunk = (delta, reason) => ({ choices: [{ index: 0, delta, finish_reason: reason }] });
  const whole = (fields) => readJson({ choices: [{ index: 0, message: fields, finish_reason: 'stop' }] });
  const RUN_SQL = { id: 'c', name: 'run_sql', state: 'input-available', input: 'SELECT 1' };

  test('a call to a custom tool shows its name and its text', async () => {
    const call = { id: 'c', type: 'custom', custom: { name: 'run_sql', input: 'SELECT 1' } };
    assert.deepEqual(toolsOf(await whole({ tool_calls: [call] })), [RUN_SQL]);
  });

  test('the pieces of a custom tool’s text add up', async () => {
    const stream = await read(
      chunk({ tool_calls: [{ index: 0, id: 'c', custom: { name: 'run_sql', input: 'SELECT' } }] }),
      chunk({ tool_calls: [{ index: 0, custom: { input: ' 1' } }] }),
      chunk({}, 'tool_calls'),
    );
    assert.deepEqual(toolsOf(stream), [RUN_SQL]);
  });

  test('a function_call shows as a call', async () => {
    const stream = await read(
      chunk({ function_call: { name: 'f', arguments: '{"x"' } }),
      chunk({ function_call: { arguments: ':1}' } }, 'function_call'),
    );
    assert.deepEqual(toolsOf(stream), [{ id: 'call-1', name: 'f', state: 'input-available', input: { x: 1 } }]);
  });

  test('the transcript of audio is the answer’s text', async () => {
    assert.equal((await whole({ content: null, audio: { data: 'AAAA', transcript: 'Hi' } })).text, 'Hi');
  });
});
