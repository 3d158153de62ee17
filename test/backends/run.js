// Tests the built kit against the makers' own servers: `npm run test:backends -- fastapi langgraph`.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { findChrome } from '../../scripts/find-chrome.js';

const FOLDER = 'test/backends';
const suites = readdirSync(FOLDER).flatMap((name) => /^(.*)\.test\.ts$/.exec(name)?.[1] ?? []);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites;
const unknown = chosen.find((name) => !suites.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${suites.join(', ')}.`);
  process.exit(1);
}

const passes = (command, args, cwd) => spawnSync(command, args, { cwd, stdio: 'inherit' }).status === 0;

const install = () =>
  existsSync(join(FOLDER, 'node_modules')) ||
  passes('npm', ['ci', '--no-audit', '--no-fund', '--prefer-offline'], FOLDER);

const build = () => passes(process.execPath, ['scripts/build.js']);

function runTests() {
  const files = chosen.map((name) => join(FOLDER, `${name}.test.ts`));
  return passes(process.execPath, ['--import=tsx', '--test', '--test-concurrency=1', '--test-reporter=spec', ...files]);
}

process.env.CHROME_PATH = findChrome();
process.exitCode = install() && build() && runTests() ? 0 : 1;
