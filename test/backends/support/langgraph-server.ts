// The real LangGraph dev server, on the example's project.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { copyTracked } from '../../support/copy-tracked.js';
import { copyExample } from '../../support/example-project.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs the example's `npm start`, with the files of any `overlays` over its own. Gives the address, and a way to stop. */
export async function startLangGraph(...overlays) {
  // The server writes its state beside its graphs, so it runs in a copy.
  const folder = copyExample('langgraph', 'test/backends');
  for (const overlay of overlays) copyTracked(overlay, folder);
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const flags = ['start', '--', '--no-reload', '--port', String(port)];
  const env = { ...process.env, LANGGRAPH_CLI_NO_ANALYTICS: '1', LANGSMITH_TRACING: 'false' };
  // The test runner's mark would make the server's own processes report as tests.
  delete env.NODE_TEST_CONTEXT;
  const server = spawn('npm', flags, { cwd: folder, env, detached: true });
  let log = '';
  for (const output of [server.stdout, server.stderr]) output.on('data', (text) => (log = (log + text).slice(-4000)));

  function stop() {
    // The command starts more processes, so its whole group is ended.
    if (server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }

  for (const deadline = Date.now() + 180_000; server.exitCode === null && Date.now() < deadline; await sleep(200)) {
    if ((await fetch(`${url}/ok`).catch(() => undefined))?.ok) return { url, stop };
  }
  stop();
  throw new Error(`The LangGraph server did not start.\n${log}`);
}
