// Looks for programs on this machine, and installs them.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Each place on the PATH where `command` could be. */
export function onPath(command) {
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, command));
}

/** Runs a shell command that must not ask questions. The caller checks whether it had its effect. */
export function runInShell(command) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(command, { shell: true, stdio: 'inherit', env });
}

/** Installs Debian packages, if this is root on a machine with apt. */
export function aptInstall(packages) {
  if (process.getuid?.() !== 0 || !onPath('apt-get').some(existsSync)) return;
  console.log(`The tests need ${packages}: installing.`);
  runInShell(`apt-get update -qq; apt-get install -y -qq --no-install-recommends ${packages}`);
}
