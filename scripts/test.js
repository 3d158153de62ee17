// Runs the suites named as arguments, or all but the slow `e2e`: `npm test -- node browser size released`.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findChrome } from './find-chrome.js';
import { runTests } from './node-tests.js';

const testsIn = (folder, suffix = '.test.ts') =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(suffix))
    .map((name) => join(folder, name));

const runNode = (...args) => spawnSync(process.execPath, args, { stdio: 'inherit' }).status === 0;

let isBuilt;

/** Builds the package for the first suite that needs it, and tells each whether that worked. */
function buildOnce() {
  isBuilt ??= runNode('scripts/build.js');
  return isBuilt;
}

/** Each runs one suite, and tells whether it passed. */
const SUITES = {
  node: () =>
    runTests([...testsIn('test/src'), ...testsIn('test/scripts'), ...testsIn('test/components', '.node.test.ts')]),
  browser: () => runNode('node_modules/@web/test-runner/dist/bin.js'),
  size: () => buildOnce() && runNode('scripts/check-size.js'),
  e2e: () => buildOnce() && runTests(testsIn('test/e2e')),
  released: () => buildOnce() && runTests(testsIn('test/released')),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES).filter((name) => name !== 'e2e');
const unknown = chosen.find((name) => !SUITES[name]);
try {
  if (unknown) throw new Error(`There is no suite "${unknown}". Choose from: ${Object.keys(SUITES).join(', ')}.`);
  if (chosen.some((name) => name !== 'node')) process.env.CHROME_PATH = findChrome();
} catch ({ message }) {
  console.error(message);
  process.exit(1);
}

const failed = chosen.filter((name) => !SUITES[name]());
console.log(failed.length ? `\nFailed suites: ${failed.join(', ')}` : '\nAll suites passed.');
process.exitCode = failed.length ? 1 : 0;
