// Writes the files that follow from the source. With `--check` it changes nothing, and fails if one is out of date.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { createManifest, elementsOf } from './editor/manifest.js';
import { createGalleryExamples, findBlockDocs, withBlockTable } from './generate/blocks.js';
import { createElementsPage } from './generate/elements-page.js';
import { createEntries, GENERATED_MARK } from './generate/entries.js';
import { withErrorTables } from './generate/errors-page.js';
import { findEntries, readExports } from './generate/exports.js';
import { createFunctionsPage } from './generate/functions-page.js';
import { withTable } from './generate/markdown.js';
import { createTokenTable, readAllStyles } from './generate/tokens.js';
import { createWordsPage } from './generate/words-page.js';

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

/** Writes a page that is generated only in part. */
const update = (path, change) => write(path, change(readFileSync(path, 'utf8')));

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

const blocks = await findBlockDocs();
await write('demo/gallery-examples.ts', createGalleryExamples(blocks));
await update('docs/blocks.md', (page) => withBlockTable(page, blocks));

const manifest = createManifest();
const elements = elementsOf(manifest);
await write('docs/api.md', createElementsPage(manifest));

const tokens = createTokenTable(
  await readAllStyles(),
  elements.flatMap(({ cssProperties = [] }) => cssProperties),
);
await update('docs/theming.md', (page) => withTable(page, 'components/', tokens));
await update('docs/errors.md', withErrorTables);
await write('docs/words.md', createWordsPage());

const elementClasses = elements.map(({ name }) => name);
await write('docs/functions.md', createFunctionsPage(readExports(findEntries(), elementClasses)));
