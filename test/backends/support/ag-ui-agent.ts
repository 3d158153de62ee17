// An AG-UI endpoint that checks every request, and every event that it sends, with the official schemas.
import assert from 'node:assert/strict';
import { json } from 'node:stream/consumers';
import { EventSchemas, RunAgentInputSchema } from '@ag-ui/core/schemas';
import { EventEncoder } from '@ag-ui/encoder';

export const says = (messageId, delta) => [
  { type: 'TEXT_MESSAGE_START', messageId, role: 'assistant' },
  { type: 'TEXT_MESSAGE_CONTENT', messageId, delta },
  { type: 'TEXT_MESSAGE_END', messageId },
];

export const calls = (toolCallId, toolCallName, input, parentMessageId) => [
  { type: 'TOOL_CALL_START', toolCallId, toolCallName, parentMessageId },
  { type: 'TOOL_CALL_ARGS', toolCallId, delta: JSON.stringify(input) },
  { type: 'TOOL_CALL_END', toolCallId },
];

export const gives = (toolCallId, content) => ({
  type: 'TOOL_CALL_RESULT',
  messageId: `result-of-${toolCallId}`,
  toolCallId,
  content,
});

export const asks = (...interrupts) => ({ type: 'RUN_FINISHED', outcome: { type: 'interrupt', interrupts } });

/** As the last event of a run, it keeps the connection open. */
export const HANGS = { type: 'STEP_STARTED', stepName: 'hang' };

/** The rules that the schema cannot state. `open` are the interrupts that the last run ended with. */
function checkRules({ messages, resume = [] }, open) {
  const ids = messages.map(({ id }) => id);
  assert.equal(new Set(ids).size, ids.length, 'each message has an id of its own');
  assert.deepEqual(resume.map(({ interruptId }) => interruptId).sort(), open.map(({ id }) => id).sort());
  const called = messages.flatMap(({ toolCalls = [] }) => toolCalls.map(({ id }) => id));
  for (const { toolCallId } of messages) assert.ok(!toolCallId || called.includes(toolCallId), 'a result has its call');
}

/** Each of `runs` lists the events of one run. Any later run says "Done.". A bad request fails the test. */
export function agUiAgent(context, ...runs) {
  const requests = [];
  const faults = [];
  const encoder = new EventEncoder();
  let open = [];
  context.after(() => assert.deepEqual(faults, []));

  async function handle(request, response) {
    const input = await json(request);
    const { threadId, runId } = input;
    const events = runs[requests.length]?.flat() ?? says(`done-${requests.length}`, 'Done.');
    requests.push(input);
    try {
      RunAgentInputSchema.parse(input);
      checkRules(input, open);
      const last = events.at(-1);
      if (last?.status) return response.writeHead(last.status).end();
      const hasEnd = last === HANGS || last?.type.startsWith('RUN_');
      open = last?.outcome?.interrupts ?? [];
      response.writeHead(200, { 'content-type': encoder.getContentType() });
      for (const event of [{ type: 'RUN_STARTED' }, ...events, ...(hasEnd ? [] : [{ type: 'RUN_FINISHED' }])]) {
        const ids = /^RUN_(STARTED|FINISHED)/.test(event.type) ? { threadId, runId } : {};
        response.write(encoder.encodeSSE(EventSchemas.parse({ ...event, ...ids })));
      }
      if (last !== HANGS) response.end();
    } catch (error) {
      faults.push(error.message);
      response.destroy();
    }
  }
  return { handle, requests };
}
