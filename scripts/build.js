// Writes dist/: ES modules with types, the files for editors, and the two CDN builds.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { bundle } from './bundle.js';
import { writeEditorFiles } from './editor/write-files.js';

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [createRequire(import.meta.url).resolve('typescript/bin/tsc')], { stdio: 'inherit' });
await writeEditorFiles();

await bundle('components/cdn.ts', 'es', {
  entryFileNames: 'outkit.js',
  chunkFileNames: 'parts/[name].js',
  // Few files compress better than many.
  codeSplitting: {
    groups: [{ name: 'main', tags: ['$initial'] }],
  },
});
await bundle('components/cdn.global.ts', 'iife', { entryFileNames: 'outkit.global.js' });
