// Stands in for a backend whose model has the MCP server's tools. It streams the AI SDK's events.
import type { Props } from '../../src/core/types.ts';
import { createId } from '../../src/message/message.ts';
import { sleep } from '../pace.ts';
import { client } from './client.ts';

const PIECE_MS = 35;
const TOOL_MS = 500;

const FARES = [
  {
    component: 'chart',
    props: {
      type: 'bar',
      title: 'Fare to Lesce-Bled, in euros',
      labels: ['Thu', 'Fri', 'Sat', 'Sun', 'Mon'],
      series: [{ name: 'Fare', data: [7.2, 9.8, 14.2, 12.4, 6.6] }],
    },
  },
  {
    component: 'table',
    props: {
      columns: ['Train', 'Leaves', 'Takes', 'Fare'],
      rows: [
        ['LP 2402', '07:45', '62 min', '€6.60'],
        ['EC 212', '09:24', '41 min', '€14.20'],
        ['IC 310', '12:53', '48 min', '€9.80'],
      ],
    },
  },
  { component: 'actions', props: { items: [{ label: 'Find me a seat on the 09:24' }] } },
];

async function* inPieces(text: string, length: number): AsyncGenerator<string> {
  for (let from = 0; from < text.length; from += length) {
    yield text.slice(from, from + length);
    await sleep(PIECE_MS);
  }
}

async function* say(text: string): AsyncGenerator<object> {
  const id = createId();
  yield { type: 'text-start', id };
  for await (const delta of inPieces(text, 6)) yield { type: 'text-delta', id, delta };
  yield { type: 'text-end', id };
}

async function* call(toolName: string, input: Props, pieceLength: number): AsyncGenerator<object> {
  const tool = { toolCallId: createId(), toolName, dynamic: true };
  yield { type: 'tool-input-start', ...tool };
  for await (const inputTextDelta of inPieces(JSON.stringify(input), pieceLength)) {
    yield { type: 'tool-input-delta', ...tool, inputTextDelta };
  }
  yield { type: 'tool-input-available', ...tool, input };
  await sleep(TOOL_MS);
  yield { type: 'tool-output-available', ...tool, output: await client.callTool({ name: toolName, arguments: input }) };
}

export async function* answer(question: string): AsyncGenerator<object> {
  const [, seat] = /book seat (\d+)/i.exec(question) ?? [];
  yield { type: 'start' };
  if (seat) {
    yield* say(
      `Seat **${seat}** in coach 4 is yours. That question came from the app, after it had called a tool of its own.`,
    );
  } else if (/seat/i.test(question)) {
    yield* call('find_seats', { from: 'Ljubljana', to: 'Lesce-Bled' }, 1);
    yield* say('This is the railway’s own app, running in a sandbox. Choose a seat, and hold it.');
  } else {
    yield* call('show', { blocks: FARES }, 6);
    yield* say('This is the page of `outkit mcp`, as any assistant that hosts MCP Apps shows it.');
  }
  yield { type: 'finish' };
}
