// The one way in which every suite starts Node's test runner.
import { spawnSync } from 'node:child_process';
import { availableParallelism } from 'node:os';

/** A file that leaves a server or a timer running never ends. After this long it fails. */
const FILE_TIMEOUT_MS = 600_000;

/**
 * Runs the test `files`, and tells whether they passed. Node's own default leaves one core idle, which is half of a
 * small machine. `--test-force-exit` is not used, because it silently skips the tests that follow a top-level `await`.
 */
export function runTests(files) {
  const flags = [
    `--test-concurrency=${availableParallelism()}`,
    `--test-timeout=${FILE_TIMEOUT_MS}`,
    '--test-reporter=spec',
  ];
  return spawnSync(process.execPath, ['--import=tsx', '--test', ...flags, ...files], { stdio: 'inherit' }).status === 0;
}
