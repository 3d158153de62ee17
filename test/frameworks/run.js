// Packs the kit once, and tests it as an installed package: `npm run test:frameworks -- react vue`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chosenSuites } from '../../scripts/chosen-suites.js';
import { findChrome } from '../../scripts/find-chrome.js';
import { runTests } from '../../scripts/node-tests.js';

const FOLDER = 'test/frameworks';
const files = chosenSuites(FOLDER);

const passes = (command, args) => spawnSync(command, args, { stdio: 'inherit' }).status === 0;

function packAndTest(destination) {
  if (!passes('npm', ['pack', '--loglevel=error', '--pack-destination', destination])) return false;
  process.env.OUTKIT_TARBALL = join(destination, readdirSync(destination)[0]);
  return runTests(files);
}

process.env.CHROME_PATH = findChrome();
const destination = mkdtempSync(join(tmpdir(), 'outkit-pack-'));
process.exitCode = packAndTest(destination) ? 0 : 1;
rmSync(destination, { recursive: true });
