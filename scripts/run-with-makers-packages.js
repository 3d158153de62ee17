import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { chosenSuites } from './chosen-suites.js';
import { findChrome } from './find-chrome.js';
import { runTests } from './node-tests.js';

const passes = (command, args, cwd) => spawnSync(command, args, { cwd, stdio: 'inherit' }).status === 0;

/** Runs the chosen suites of a `folder` that has a manifest of its own, after installing that and building the kit. */
export function runWithMakersPackages(folder) {
  const files = chosenSuites(folder);
  const install = () =>
    existsSync(join(folder, 'node_modules')) ||
    passes('npm', ['ci', '--no-audit', '--no-fund', '--prefer-offline'], folder);
  const build = () => passes(process.execPath, ['scripts/build.js']);

  process.env.CHROME_PATH = findChrome();
  process.exitCode = install() && build() && runTests(files) ? 0 : 1;
}
