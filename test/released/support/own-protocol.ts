// A user's own protocol, written against the released types. Between them, its answers use every type of part.
import { OutkitError } from 'outkit-elements/core';
import { createStream, type DataPart, type Part, type Protocol } from 'outkit-elements/stream';

export const ANSWERS: Record<string, Part[]> = {
  'text, reasoning and a break': [
    { type: 'reasoning', text: 'Two short ' },
    { type: 'reasoning', text: 'messages will do.' },
    { type: 'text', text: 'The first ' },
    { type: 'text', text: 'message.' },
    { type: 'break' },
    { type: 'text', text: 'The second.' },
    { type: 'end' },
  ],
  'block JSON and a design': [
    { type: 'design', design: { '--outkit-primary': '#0d9488' } },
    { type: 'json', text: '[{"c":"alert","p":{"mess' },
    { type: 'json', text: 'age":"Mind the gap."}}]' },
    { type: 'end' },
  ],
  'tool calls': [
    { type: 'tool', id: 'a', name: 'weather', title: 'Weather', state: 'input-streaming' },
    { type: 'tool', id: 'a', inputDelta: '{"city":' },
    { type: 'tool', id: 'a', inputDelta: '"Bled"}' },
    { type: 'tool', id: 'a', state: 'input-available' },
    { type: 'tool', id: 'a', state: 'output-available', output: { degrees: 21 }, providerExecuted: true },
    { type: 'tool', id: 'b', name: 'map', state: 'input-available', input: { zoom: 3 } },
    { type: 'tool', id: 'b', state: 'output-error', error: 'The map is away.' },
    { type: 'tool', id: 'c', name: 'book', state: 'approval-requested', input: {}, approvalId: 'ask-1' },
    { type: 'tool', id: 'd', name: 'pay', state: 'approval-responded', input: {}, approvalId: 'ask-2', approved: true },
    { type: 'tool', id: 'e', name: 'post', state: 'output-denied', input: {} },
    { type: 'tool', id: 'f', name: 'count', state: 'output-available', input: {}, output: 1, preliminary: true },
    { type: 'finish', reason: 'tool-calls' },
  ],
  'sources and files': [
    { type: 'text', text: 'The lake is deep.' },
    { type: 'source', url: 'https://example.com/lake', title: 'The lake', cited: true },
    { type: 'text', text: ' It is cold too [2].' },
    { type: 'source', url: 'https://example.com/cold', title: 'Temperatures', number: 2 },
    { type: 'source', title: 'A printed guide' },
    { type: 'file', url: 'data:text/csv,depth', mediaType: 'text/csv', name: 'depths.csv' },
    { type: 'file', url: 'https://example.com/lake.png', mediaType: 'image/png', name: 'The lake' },
    { type: 'end' },
  ],
  data: [
    { type: 'data', name: 'progress', data: 0.5, transient: true },
    { type: 'data', name: 'outkit', id: 'note', data: { c: 'alert', p: { message: 'Looking.' } } },
    { type: 'data', name: 'outkit', id: 'note', data: { c: 'alert', p: { message: 'Found.' } } },
    { type: 'end' },
  ],
  'steps and their usage': [
    { type: 'step' },
    { type: 'text', text: 'Kept.' },
    { type: 'usage', usage: { inputTokens: 10, outputTokens: 2 } },
    { type: 'step' },
    { type: 'text', text: 'Discarded.' },
    { type: 'reset-step' },
    { type: 'text', text: 'Said again.' },
    { type: 'usage', usage: { inputTokens: 20, outputTokens: 3 } },
    { type: 'finish', reason: 'stop' },
  ],
  'a total usage and a length limit': [
    { type: 'text', text: 'It goes on and' },
    { type: 'usage', usage: { inputTokens: 1, outputTokens: 1 } },
    { type: 'usage', usage: { inputTokens: 7, outputTokens: 5, totalTokens: 12 }, total: true },
    { type: 'finish', reason: 'length' },
  ],
  'no end': [{ type: 'text', text: 'The body closes here' }],
};

/** Each payload is `{ part }`, which the protocol emits as it stands, or `{ failure }`. */
export const ownProtocol: Protocol = {
  name: 'own',
  header: 'x-own-protocol',
  lingers: false,
  detect: ({ json, data, name }) => 'part' in json && data.startsWith('{') && name === 'own',
  createReader: (emit) => (event) => {
    if (event.json.failure) throw new OutkitError('provider', String(event.json.failure));
    emit(JSON.parse(event.data).part);
  },
};

export const responseOf = (parts: Part[]): Response =>
  new Response(parts.map((part) => `event: own\ndata: ${JSON.stringify({ part })}\n\n`).join(''));

/** All that a stream reports after it has read `response`. */
export async function readWithOwnProtocol(response: Response) {
  const data: DataPart[] = [];
  const stream = createStream({ onData: (part) => data.push(part) }, { protocols: [ownProtocol] });
  const errorKind = await stream.feedResponse(response).then(
    () => undefined,
    (error: OutkitError) => error.kind,
  );
  const { protocol, blocks, design, finishReason, usage, streamState } = stream;
  return { protocol, blocks, design, finishReason, usage, streamState, data, errorKind };
}
