import { parseFlags, type Command } from '../base/command.js';
import { portOfFlag, serveUntilStopped } from '../base/listen.js';
import { readVersion } from '../base/package-files.js';
import { createMcpEndpoint, MCP_PATH } from './http.js';
import { serveLines } from './stdio.js';

export const mcpCommand: Command = {
  summary: 'Run an MCP server that draws blocks inside Claude, VS Code and other assistants',
  help: `Usage: outkit mcp [options]

Runs an MCP server whose tool "show" draws blocks or markdown in any host of MCP Apps.
It speaks on standard input and output, for an assistant that starts it as a command.

  --port NUMBER  Serve HTTP at ${MCP_PATH} on 127.0.0.1 instead. 0 takes any free port`,

  async run(args) {
    const { port } = parseFlags(args, { port: { type: 'string' } }, 0).values;
    const version = await readVersion();
    if (port !== undefined) {
      const announce = (origin: string): void => console.log(`MCP  ${origin}${MCP_PATH}`);
      return serveUntilStopped(createMcpEndpoint(version), portOfFlag(port), announce);
    }
    if (process.stdin.isTTY)
      console.error('outkit: Waiting for MCP messages on standard input. See "outkit mcp --help".');
    await serveLines(process.stdin, process.stdout, version);
  },
};
