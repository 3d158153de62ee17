import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { filesOf, ROOT } from '../../../support/manual.ts';

/** Saves a page's examples in a folder of their own, and gives the URL of one. */
export function exampleUrl(t, page, name) {
  const folder = mkdtempSync(join(tmpdir(), 'outkit-docs-'));
  t.after(() => rmSync(folder, { recursive: true }));
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const files = { 'package.json': '{"type":"module"}', ...filesOf(`docs/${page}`) };
  for (const [file, code] of Object.entries(files)) writeFileSync(join(folder, file), code);
  return pathToFileURL(join(folder, name)).href;
}
