import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { run } from '../../../../src/cli/run.ts';

/** A folder with `files` in it, removed when the test `t` ends. */
export function folderWith(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'outkit-cli-'));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Runs a command line in this process. */
export async function outkit(t, ...args) {
  const mocks = ['log', 'error'].map((name) => t.mock.method(console, name, () => {}).mock);
  const code = await run(args);
  const [out, err] = mocks.map(({ calls }) => calls.map((call) => call.arguments[0]).join('\n'));
  for (const mock of mocks) mock.restore();
  return { code, out, err };
}
