import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts a process that ends with the test `t`, and waits for its output to match `ready`. */
export async function start(t, command, args, ready, options = {}) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
  const exited = once(child, 'exit');
  t.after(() => child.kill('SIGKILL') && exited);
  let output = '';
  const match = await new Promise((resolve, reject) => {
    exited.then(() => reject(new Error(`${command} ended early: ${output}`)), reject);
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => ready.test((output += text)) && resolve(ready.exec(output)[0]));
    }
  });
  return { child, exited, match };
}

export const LOOPBACK_URL = /http:\/\/127\.0\.0\.1:\d+/;
