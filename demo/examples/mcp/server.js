import { McpServer } from '@modelcontextprotocol/server';
import { StdioServerTransport } from '@modelcontextprotocol/server/stdio';
import { registerPage, showResult, toolMeta } from 'outkit-elements/mcp';
import { z } from 'zod';

const ORDERS = { 2024: [120, 150, 170, 210], 2025: [190, 240, 220, 310] };

const server = new McpServer({ name: 'shop', version: '1.0.0' });
// The page draws the blocks, and `toolMeta` tells a host to use it for this tool.
registerPage(server);

server.registerTool(
  'orders',
  {
    description: 'Shows the orders of each quarter of a year',
    inputSchema: z.object({ year: z.literal([2024, 2025]) }),
    _meta: toolMeta,
  },
  ({ year }) => {
    const props = { type: 'bar', labels: ['Q1', 'Q2', 'Q3', 'Q4'], series: [{ name: 'Orders', data: ORDERS[year] }] };
    return showResult({ blocks: [{ component: 'chart', props, meta: { title: `Orders in ${year}` } }] });
  },
);

await server.connect(new StdioServerTransport());
