// Tests the built kit against the makers' own servers: `npm run test:backends -- fastapi langgraph`.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { chosenSuites } from '../../scripts/chosen-suites.js';
import { findChrome } from '../../scripts/find-chrome.js';

const FOLDER = 'test/backends';
const files = chosenSuites(FOLDER);

const passes = (command, args, cwd) => spawnSync(command, args, { cwd, stdio: 'inherit' }).status === 0;

const install = () =>
  existsSync(join(FOLDER, 'node_modules')) ||
  passes('npm', ['ci', '--no-audit', '--no-fund', '--prefer-offline'], FOLDER);

const build = () => passes(process.execPath, ['scripts/build.js']);

function runTests() {
  return passes(process.execPath, ['--import=tsx', '--test', '--test-concurrency=1', '--test-reporter=spec', ...files]);
}

process.env.CHROME_PATH = findChrome();
process.exitCode = install() && build() && runTests() ? 0 : 1;
