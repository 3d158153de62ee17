// The example of an MCP server, under the official client and host.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { after, test } from 'node:test';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { getToolUiResourceUri } from '@modelcontextprotocol/ext-apps/app-bridge';
import { copyExample } from '../support/example-project.js';
import { hostApp } from './support/official-host.js';

const cwd = copyExample('mcp', 'test/standards');
after(() => rmSync(cwd, { recursive: true }));

test('the example’s client prints the chart’s numbers as a table', () => {
  assert.match(String(execFileSync(process.execPath, ['client.js'], { cwd })), /^\| Q4 \| 310 \|$/m);
});

test('a host of MCP Apps draws the example’s chart', async (t) => {
  const client = new Client({ name: 'test', version: '1' });
  t.after(() => client.close());
  await client.connect(new StdioClientTransport({ command: process.execPath, args: ['server.js'], cwd }));
  const [tool] = (await client.listTools()).tools;
  const [page] = (await client.readResource({ uri: getToolUiResourceUri(tool) })).contents;

  const { app, bridge } = await hostApp(t, page.text);
  const call = { name: tool.name, arguments: { year: 2024 } };
  await bridge('sendToolInput', { arguments: call.arguments });
  await bridge('sendToolResult', await client.callTool(call));
  await app.getByText('Orders in 2024').first().waitFor();
  await app.locator('.plot').getByText('Q4').first().waitFor();
});
