// The real LangGraph dev server, on the graphs in ../langgraph/.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const GRAPHS = ['agent', 'plain', 'nested', 'ask', 'twice', 'both'];

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** The server writes its state beside its graphs, so they are copied to a folder that can be thrown away. */
function createProject() {
  const folder = mkdtempSync(join(tmpdir(), 'outkit-langgraph-'));
  const graphs = Object.fromEntries(GRAPHS.map((name) => [name, `./graphs.js:${name}`]));
  cpSync('test/backends/langgraph', folder, { recursive: true });
  symlinkSync(realpathSync('test/backends/node_modules'), join(folder, 'node_modules'));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'langgraph.json'), JSON.stringify({ node_version: '20', graphs }));
  return folder;
}

/** Resolves to the server's address, and the function that ends it. */
export async function startLangGraph() {
  const folder = createProject();
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const flags = ['dev', '--no-browser', '--no-reload', '--host', '127.0.0.1', '--port', String(port)];
  const env = { ...process.env, LANGGRAPH_CLI_NO_ANALYTICS: '1', LANGSMITH_TRACING: 'false' };
  // The test runner's mark would make the server's own processes report as tests.
  delete env.NODE_TEST_CONTEXT;
  const server = spawn('node_modules/.bin/langgraphjs', flags, { cwd: folder, env, detached: true });
  let log = '';
  for (const output of [server.stdout, server.stderr]) output.on('data', (text) => (log = (log + text).slice(-4000)));

  function stop() {
    // The command starts a second process, so its whole group is ended.
    if (server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }

  for (const deadline = Date.now() + 180_000; server.exitCode === null && Date.now() < deadline; await sleep(200)) {
    if ((await fetch(`${url}/ok`).catch(() => undefined))?.ok) return { url, stop };
  }
  stop();
  throw new Error(`The LangGraph server did not start.\n${log}`);
}
