// Writes the files that follow from the source. With `--check` it changes nothing, and fails if one is out of date.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { createApiPage } from './editor/api-page.js';
import { createManifest } from './editor/manifest.js';
import { createGalleryExamples, findBlockDocs, withBlockTable } from './generate/blocks.js';
import { createEntries, GENERATED_MARK } from './generate/entries.js';

const isCheck = process.argv.includes('--check');

function reportStale(path) {
  console.error(`${path} is out of date. Run "npm run generate" and commit the result.`);
  process.exitCode = 1;
}

async function write(path, source) {
  const text = await format(source, { ...(await resolveConfig(path)), filepath: path });
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  if (isCheck) reportStale(path);
  else writeFileSync(path, text);
}

/** Removes the entries of elements that have left the table. */
function removeEntriesNotIn(entries) {
  for (const file of readdirSync('components/define')) {
    const path = `components/define/${file}`;
    if (path in entries || !readFileSync(path, 'utf8').startsWith(GENERATED_MARK)) continue;
    if (isCheck) reportStale(path);
    else rmSync(path);
  }
}

// The entries come first, because the manifest learns each element's tag from them.
const entries = await createEntries();
for (const [path, source] of Object.entries(entries)) await write(path, source);
removeEntriesNotIn(entries);

await write('docs/api.md', createApiPage(createManifest()));

const blocks = await findBlockDocs();
await write('demo/gallery-examples.ts', createGalleryExamples(blocks));
await write('docs/blocks.md', withBlockTable(readFileSync('docs/blocks.md', 'utf8'), blocks));
