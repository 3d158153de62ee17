import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { copyTracked } from './copy-tracked.js';

const dependenciesOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).dependencies;

function link(target, path) {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(realpathSync(target), path);
}

/**
 * Copies an example to a new temporary folder, and gives that. In place of an install it gets links to the packages that
 * its manifest lists: to this checkout for the kit, and otherwise to those of `suite`, which must have the same versions.
 */
export function copyExample(name, suite) {
  const folder = mkdtempSync(join(tmpdir(), `outkit-${name}-`));
  copyTracked(join('demo/examples', name), folder);
  const versions = { ...dependenciesOf(suite), 'outkit-elements': 'file:../../..' };
  for (const [dependency, version] of Object.entries(dependenciesOf(folder))) {
    assert.equal(version, versions[dependency], `The example and ${suite} have the same ${dependency}.`);
    const installed = dependency === 'outkit-elements' ? '.' : join(suite, 'node_modules', dependency);
    link(installed, join(folder, 'node_modules', dependency));
  }
  link(join(suite, 'node_modules/.bin'), join(folder, 'node_modules/.bin'));
  return folder;
}
