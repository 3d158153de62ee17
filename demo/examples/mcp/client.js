// Calls the tool as an assistant would, and prints the text that the model gets.
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';

const client = new Client({ name: 'example', version: '1.0.0' });
await client.connect(new StdioClientTransport({ command: process.execPath, args: ['server.js'] }));
const { content } = await client.callTool({ name: 'orders', arguments: { year: 2025 } });
console.log(content[0].text);
await client.close();
