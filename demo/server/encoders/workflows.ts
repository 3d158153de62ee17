// The platforms on which people build a workflow.
import { write, type Encoder } from './encoder.ts';

const n8nEvent = (type: string, content?: string): object => ({
  type,
  content,
  metadata: { nodeId: 'agent', runIndex: 0 },
});
const difyEvent = (event: string, fields: object): object => ({
  event,
  task_id: 'task',
  conversation_id: 'conversation',
  ...fields,
});

export const WORKFLOW_ENCODERS: Record<string, Encoder> = {
  n8n: {
    label: 'n8n',
    framing: 'lines',
    events: (moves) => [
      n8nEvent('begin'),
      ...write(moves, { text: (text) => n8nEvent('item', text) }),
      n8nEvent('end'),
    ],
    failure: (message) => n8nEvent('error', message),
  },
  dify: {
    label: 'Dify',
    framing: 'sse',
    events(moves) {
      const resources = moves.flatMap((move) => ('source' in move ? [{ document_name: move.source.title }] : []));
      return [
        ...write(moves, {
          text: (answer) => difyEvent('agent_message', { answer }),
          reasoning: (reasoning) => difyEvent('reasoning_chunk', { data: { reasoning } }),
          tool: ({ tool, input, output }, id) => {
            const thought = { id, tool, tool_input: JSON.stringify({ [tool]: input }) };
            const result = { ...thought, observation: JSON.stringify({ [tool]: output }) };
            return (output ? [thought, result] : [thought]).map((fields) => difyEvent('agent_thought', fields));
          },
        }),
        difyEvent('message_end', { metadata: { retriever_resources: resources } }),
      ];
    },
    failure: (message) => ({ event: 'error', status: 500, code: 'internal_server_error', message }),
  },
  flowise: {
    label: 'Flowise',
    framing: 'sse',
    events: (moves) => [
      { event: 'start', data: '' },
      ...write<object>(moves, {
        text: (data) => ({ event: 'token', data }),
        reasoning: (data) => ({ event: 'thinking', data }),
        source: (metadata) => ({ event: 'sourceDocuments', data: [{ pageContent: '', metadata }] }),
        tool: ({ tool, input: toolInput, output: toolOutput }) => [
          { event: toolOutput ? 'usedTools' : 'calledTools', data: [{ tool, toolInput, toolOutput }] },
        ],
      }),
      { event: 'end', data: '[DONE]' },
    ],
    failure: (data) => ({ event: 'error', data }),
  },
};
