// Projects that use the kit as its users do: installed, in a folder outside the checkout.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, dirname, join } from 'node:path';
import { after } from 'node:test';
import { copyTracked } from '../../support/copy-tracked.js';

export const TARBALL = process.env.OUTKIT_TARBALL;
assert.ok(TARBALL, 'Run these tests with "npm run test:frameworks", which packs the kit first.');

export const QUIET = ['--no-audit', '--no-fund', '--prefer-offline'];

const scratch = mkdtempSync(join(tmpdir(), 'outkit-project-'));
after(() => rmSync(scratch, { recursive: true, force: true }));

/** `npm run` puts the checkout's tools on the path, where they would stand in for any that a project lacks. */
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
  .join(delimiter);

export function createProject(name) {
  const folder = mkdtempSync(join(scratch, `${name}-`));

  function attempt(command, args, env = {}) {
    const options = { cwd: folder, encoding: 'utf8', env: { ...process.env, PATH, NO_COLOR: '1', ...env } };
    const { status, stdout, stderr, error } = spawnSync(command, args, { ...options, maxBuffer: 2 ** 26 });
    assert.ifError(error);
    return { status, stdout, stderr, output: stdout + stderr };
  }

  return {
    folder,
    attempt,
    /** Fails the test, with the command's output, unless it succeeds. */
    run(command, args, env) {
      const result = attempt(command, args, env);
      assert.equal(result.status, 0, `${command} ${args.join(' ')}\n${result.output}`);
      return result;
    },
    read: (path) => readFileSync(join(folder, path), 'utf8'),
    write(path, text) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    },
  };
}

/** A copy of the app in `folder`, with its locked dependencies, the packed kit and any `extras`. */
export function installApp(folder, extras = []) {
  const project = createProject(basename(folder));
  copyTracked(folder, project.folder);
  project.run('npm', ['install', ...QUIET, TARBALL, ...extras]);
  return project;
}
