// Stands in for an MCP client and its server, so that the page needs no backend. The tool `show` is the kit's own.
/// <reference types="vite/client" />
import type { McpClient } from '../../components/index.ts';
import { APP_MIME_TYPE } from '../../src/mcp/app-messages.ts';
import { readPage, showResult, showTool } from '../../src/mcp/index.ts';
import seatsPage from './seats.html?raw';

const SEATS_URI = 'ui://railway/seats.html';
const TRAIN = { train: 'EC 212 · Saturday, 09:24 · Coach 4', taken: [2, 3, 7, 9, 10, 16, 17, 22] };

const TOOLS = [
  showTool,
  {
    name: 'find_seats',
    title: 'Choose a seat',
    inputSchema: { type: 'object' },
    _meta: { ui: { resourceUri: SEATS_URI } },
  },
  { name: 'hold_seat', inputSchema: { type: 'object' }, _meta: { ui: { visibility: ['app'] } } },
];

const saying = (text: string): object => ({ content: [{ type: 'text', text }] });

export const client: McpClient = {
  listTools: () => ({ tools: TOOLS }),
  readResource: ({ uri }) =>
    uri === SEATS_URI ? { contents: [{ uri, mimeType: APP_MIME_TYPE, text: seatsPage }] } : readPage(),
  callTool({ name, arguments: input = {} }) {
    if (name === showTool.name) return showResult(input);
    if (name === 'hold_seat') return saying(`Seat ${input.seat} is held for ten minutes.`);
    return { ...saying(`${TRAIN.train} has free seats.`), structuredContent: TRAIN };
  },
};
