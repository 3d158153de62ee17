// Writes dist/: ES modules with types, the files for editors, and the two CDN builds.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bundle } from './bundle.js';
import { bundleCdnModule } from './cdn-module.js';
import { writeEditorFiles } from './editor/write-files.js';
import { writeMcpPage } from './mcp-page.js';
import { minifyStyles } from './minify-styles.js';
import { pruneDeclarations } from './prune-declarations.js';
import { sandboxPage } from './sandbox-page.js';

const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');

/** The bundler's `charset: 'ascii'` leaves tagged templates, and so Lit's, as they are. This escapes what is left. */
const asciiTemplates = {
  name: 'ascii-templates',
  generateBundle(_options, files) {
    const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
    for (const file of Object.values(files)) file.code = file.code.replace(/[\u0080-\uffff]/g, escape);
  },
};

// Suites that run side by side share one build, which none may delete under another.
if (process.env.OUTKIT_KEEP_BUILD && existsSync('dist')) process.exit();

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [TSC], { stdio: 'inherit' });
for (const name of readdirSync('dist/components', { recursive: true }).filter((path) => path.endsWith('.js'))) {
  const path = join('dist/components', name);
  writeFileSync(path, minifyStyles(readFileSync(path, 'utf8'), path));
}
await writeEditorFiles();
pruneDeclarations();

await bundleCdnModule('dist/cdn');

writeFileSync('dist/cdn/sandbox.html', await sandboxPage());

await bundle({
  entry: 'components/cdn.global.ts',
  format: 'iife',
  outDir: 'dist/cdn',
  // A browser reads a classic script in its page's encoding, and ASCII is the same in all of them.
  output: { entryFileNames: 'outkit.global.js', charset: 'ascii' },
  plugins: [asciiTemplates],
});

await writeMcpPage();
