import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { it } from 'node:test';
import { promisify } from 'node:util';

const { stdout } = await promisify(execFile)(process.execPath, ['scripts/load.js', '--chunks', '4', '--threads', '2']);

it('carries 500 streams at once, a tenth of them dropped, losing no byte and leaving nothing open', () => {
  assert.equal(stdout.match(/500 at once, 50 dropped, 500 intact, 0 left open/g).length, 3);
});

it('keeps the threads of 200 users at once, with none lost or crossed', () => {
  assert.match(stdout, /200 users at once, 400 intact/);
});
