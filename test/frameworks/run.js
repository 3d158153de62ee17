// Packs the kit once, and tests it as an installed package: `npm run test:frameworks -- react vue`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findChrome } from '../../scripts/find-chrome.js';

const FOLDER = 'test/frameworks';
const suites = readdirSync(FOLDER).flatMap((name) => /^(.*)\.test\.ts$/.exec(name)?.[1] ?? []);
const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites;
const unknown = chosen.find((name) => !suites.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${suites.join(', ')}.`);
  process.exit(1);
}

const passes = (command, args) => spawnSync(command, args, { stdio: 'inherit' }).status === 0;

function packAndTest(destination) {
  if (!passes('npm', ['pack', '--loglevel=error', '--pack-destination', destination])) return false;
  process.env.OUTKIT_TARBALL = join(destination, readdirSync(destination)[0]);
  const files = chosen.map((name) => join(FOLDER, `${name}.test.ts`));
  return passes(process.execPath, ['--import=tsx', '--test', '--test-concurrency=1', '--test-reporter=spec', ...files]);
}

process.env.CHROME_PATH = findChrome();
const destination = mkdtempSync(join(tmpdir(), 'outkit-pack-'));
process.exitCode = packAndTest(destination) ? 0 : 1;
rmSync(destination, { recursive: true });
