// Fails if the built kit is over its size limits. Run it after `npm run build`.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.js';

/** The path in `from"./a.js"` or `import"./a.js"`. A dynamic `import("./a.js")` does not match. */
const STATIC_IMPORT = /(?:from|import) ?["'](\.[^"']+)["']/g;

const gzippedSize = (code) => gzipSync(code, { level: 9 }).length;

/** The module at `entry`, and all that a browser loads before it can run that. */
function firstLoadOf(entry) {
  const paths = new Set([entry]);
  // A loop over a Set also visits what is added to it on the way.
  for (const path of paths) {
    for (const [, imported] of readFileSync(path, 'utf8').matchAll(STATIC_IMPORT))
      paths.add(join(dirname(path), imported));
  }
  return [...paths].map((path) => readFileSync(path));
}

const [core] = await bundle({ entry: 'src/core/index.ts', format: 'es' });

const BUDGETS = [
  { name: 'outkit-elements/core', files: [core.code], limit: 5000 },
  { name: 'dist/cdn/outkit.js', files: firstLoadOf('dist/cdn/outkit.js'), limit: 130_000 },
];

for (const { name, files, limit } of BUDGETS) {
  const size = files.reduce((sum, code) => sum + gzippedSize(code), 0);
  console.log(`${name}: ${size} bytes gzipped, limit ${limit}`);
  if (size > limit) process.exitCode = 1;
}
