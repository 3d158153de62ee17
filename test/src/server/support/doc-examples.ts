import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const ROOT = fileURLToPath(new URL('../../../../', import.meta.url));

/** The code blocks of a page under docs/ that open with a file's name, by that name. */
export function examplesIn(page) {
  const blocks = readFileSync(join(ROOT, 'docs', page), 'utf8').matchAll(/^```js\n\/\/ (\S+\.js)\n([^]*?)^```/gm);
  return Object.fromEntries([...blocks].map(([, name, code]) => [name, code]));
}

/** Saves a page's examples in a folder of their own, and gives the URL of one. */
export function exampleUrl(t, page, name) {
  const folder = mkdtempSync(join(tmpdir(), 'outkit-docs-'));
  t.after(() => rmSync(folder, { recursive: true }));
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const files = { 'package.json': '{"type":"module"}', ...examplesIn(page) };
  for (const [file, code] of Object.entries(files)) writeFileSync(join(folder, file), code);
  return pathToFileURL(join(folder, name)).href;
}
