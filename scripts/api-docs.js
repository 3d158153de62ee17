// Writes docs/api.md. With `--check` it fails instead if the page is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { createApiPage } from './editor/api-page.js';
import { createManifest } from './editor/manifest.js';

const PAGE = 'docs/api.md';

const text = await format(createApiPage(createManifest()), { ...(await resolveConfig(PAGE)), filepath: PAGE });
if (!process.argv.includes('--check')) writeFileSync(PAGE, text);
else if (readFileSync(PAGE, 'utf8') !== text) {
  console.error(`${PAGE} does not match the elements' JSDoc. Run "npm run docs" and commit the result.`);
  process.exitCode = 1;
}
