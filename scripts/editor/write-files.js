import { mkdirSync, writeFileSync } from 'node:fs';
import { format } from 'prettier';
import { createHtmlData } from './html-data.js';
import { createManifest } from './manifest.js';
import { createTypings } from './typings.js';

const writeJson = (path, value) => writeFileSync(path, `${JSON.stringify(value)}\n`);

/** Writes the manifest, and what editors read of it, to `dist/`. */
export async function writeEditorFiles() {
  const manifest = createManifest();
  mkdirSync('dist/types', { recursive: true });
  writeJson('dist/custom-elements.json', manifest);
  writeJson('dist/vscode.html-custom-data.json', createHtmlData(manifest));
  for (const [name, text] of Object.entries(createTypings(manifest))) {
    writeFileSync(`dist/types/${name}.d.ts`, await format(text, { parser: 'typescript', printWidth: 120 }));
    // An app may bring the typings in with an import, which then runs.
    writeFileSync(`dist/types/${name}.js`, 'export {};\n');
  }
}
