import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';

/** Copies the working tree under `folder` without what git ignores, such as installed packages and builds. */
export function copyTracked(folder, destination) {
  const listing = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: folder,
  });
  for (const path of String(listing).split('\0')) {
    if (path && existsSync(join(folder, path))) cpSync(join(folder, path), join(destination, path));
  }
}
