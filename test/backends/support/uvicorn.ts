import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { after } from 'node:test';

/** Debian's packages are seen only by Debian's own Python, which need not be the first on the path. */
const findPython = () =>
  ['python3', '/usr/bin/python3'].find((python) => spawnSync(python, ['-c', 'import fastapi, uvicorn']).status === 0);

/**
 * Serves the Python `app` on a free loopback port until the test file ends, and gives its origin. Its modules are in
 * `folder` and `otherFolder`.
 */
export async function startUvicorn(folder, app, otherFolder) {
  const python = findPython();
  assert.ok(python, 'Install FastAPI and Uvicorn. On Debian: apt-get install python3-fastapi python3-uvicorn');
  const args = ['-B', '-m', 'uvicorn', app, '--host', '127.0.0.1', '--port', '0', '--no-access-log'];
  const env = { ...process.env, PYTHONPATH: resolve(otherFolder) };
  const server = spawn(python, args, { cwd: folder, env, stdio: ['ignore', 'ignore', 'pipe'] });
  // On any gentler signal it would wait for the streams that a failed test left open.
  after(() => server.kill('SIGKILL'));
  const log = [];
  for await (const line of createInterface(server.stderr)) {
    const origin = /running on (http:\S+)/.exec(line)?.[1];
    if (origin) {
      server.stderr.resume();
      return origin;
    }
    log.push(line);
  }
  assert.fail(`Uvicorn did not start:\n${log.join('\n')}`);
}
