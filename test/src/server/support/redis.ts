import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { freePort } from './http.ts';
import { start } from './process.ts';

const isAbsent = !!spawnSync('redis-server', ['--version']).error;

/** The `skip` option of a test that needs Redis. */
export const withoutRedis = isAbsent && !process.env.CI && 'redis-server is not installed';

/** Starts a Redis server that ends with the test `t`, and gives its URL. */
export async function startRedis(t) {
  assert.ok(!isAbsent, 'redis-server must be installed where CI is set.');
  const port = String(await freePort());
  await start(t, 'redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', ''], /Ready to accept/);
  return `redis://127.0.0.1:${port}`;
}
