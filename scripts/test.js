// Runs the suites named as arguments, or all of them: `npm test -- node browser e2e`.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findChrome } from './find-chrome.js';

const testsIn = (folder, suffix = '.test.ts') =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(suffix))
    .map((name) => join(folder, name));

const nodeTests = (files) => ['--import', 'tsx', '--test', '--test-force-exit', '--test-reporter=spec', ...files];

/** Each suite is the arguments of one or more Node processes. */
const SUITES = {
  node: [
    nodeTests([...testsIn('test/src'), ...testsIn('test/scripts'), ...testsIn('test/components', '.node.test.ts')]),
  ],
  browser: [['node_modules/@web/test-runner/dist/bin.js']],
  e2e: [['scripts/build.js'], ['scripts/check-size.js'], nodeTests(testsIn('test/e2e'))],
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const unknown = chosen.find((name) => !SUITES[name]);
try {
  if (unknown) throw new Error(`There is no suite "${unknown}". Choose from: ${Object.keys(SUITES).join(', ')}.`);
  if (chosen.some((name) => name !== 'node')) process.env.CHROME_PATH = findChrome();
} catch ({ message }) {
  console.error(message);
  process.exit(1);
}

const passes = (args) => spawnSync(process.execPath, args, { stdio: 'inherit' }).status === 0;
const failed = chosen.filter((name) => !SUITES[name].every(passes));
console.log(failed.length ? `\nFailed suites: ${failed.join(', ')}` : '\nAll suites passed.');
process.exitCode = failed.length ? 1 : 0;
