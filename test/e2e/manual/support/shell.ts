// Checks shell commands without running them, because they install packages and call other hosts.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const { bin, scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
const helps = new Map<string, string>();

/** Empty for a command that `outkit` does not have. */
function helpOf(command: string): string {
  if (!helps.has(command)) {
    const { status, stdout } = spawnSync(process.execPath, [bin.outkit, command, '--help'], { encoding: 'utf8' });
    helps.set(command, status === 0 ? stdout : '');
  }
  return helps.get(command);
}

export function* faultsOfShell(code: string): Generator<string> {
  const { status, stderr } = spawnSync('bash', ['-n'], { input: code, encoding: 'utf8' });
  if (status !== 0) yield stderr;
  for (const [, script] of code.matchAll(/npm run ([\w:-]+)/g)) {
    if (!scripts[script]) yield `package.json has no script "${script}".`;
  }
  for (const [, path] of code.matchAll(/node_modules\/outkit-elements\/(\S+)/g)) {
    if (!existsSync(path)) yield `The package has no ${path}.`;
  }
  for (const [, command, rest] of code.matchAll(/npx outkit (\w+)([^|#\n]*)/g)) {
    const words = helpOf(command).split(/[\s,]+/);
    if (!helpOf(command)) yield `There is no command "outkit ${command}".`;
    for (const flag of rest.match(/(?<= )--?[a-z-]+/g) ?? []) {
      if (!words.includes(flag)) yield `"outkit ${command}" has no flag ${flag}.`;
    }
  }
}
