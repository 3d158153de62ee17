// Only compiled: the entry's published types must fit those of the official SDK.
import { registerAppTool } from '@modelcontextprotocol/ext-apps/server';
import { McpServer, type ReadResourceResult, type Resource, type Tool } from '@modelcontextprotocol/server';
import * as outkit from '../../../dist/src/mcp/index.js';

const server = new McpServer({ name: 'shop', version: '1' });
outkit.registerPage(server);
outkit.registerShowTool(server);
server.registerTool('a', { _meta: outkit.toolMeta }, () => outkit.showResult({ markdown: 'Hi' }));
registerAppTool(server, 'b', { _meta: outkit.toolMeta }, () =>
  outkit.showResult({ blocks: [{ component: 'table', props: { columns: ['A'], rows: [[1]] } }] }),
);

export const withoutSdk: [Tool, Resource, ReadResourceResult] = [
  outkit.showTool,
  outkit.pageResource,
  await outkit.readPage(),
];
