import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

function hashOf(commit) {
  try {
    return execFileSync('git', ['rev-parse', '--verify', '--quiet', `${commit}^{commit}`], { encoding: 'utf8' }).trim();
  } catch {
    throw new Error(`This repository has no commit "${commit}".`);
  }
}

/** Builds `commit` with its own dependencies and scripts, and gives its folder. A later call finds the folder again. */
export function buildCommit(commit) {
  const hash = hashOf(commit);
  const folder = join(tmpdir(), `outkit-bench-${hash}`);
  if (existsSync(folder)) return folder;

  console.error(`Building ${commit} in ${folder}.`);
  // The folder gets its name last, so that a build which failed is never taken for a finished one.
  const cwd = mkdtempSync(`${folder}-`);
  try {
    execFileSync('git', ['archive', '--output', join(cwd, 'source.tar'), hash]);
    const commands = [
      'tar -xf source.tar',
      'npm ci --ignore-scripts --no-audit --no-fund',
      'npm run build',
      'npm prune --omit=dev --ignore-scripts --no-audit',
    ];
    for (const command of commands) execSync(command, { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
    renameSync(cwd, folder);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
  return folder;
}
