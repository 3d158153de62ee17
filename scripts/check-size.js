// Fails if the built kit is over its size limits. Run it after `npm run build`.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.js';

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** A module and all that it imports before it runs. */
function eagerFiles(path, found = new Set()) {
  if (found.has(path)) return found;
  found.add(path);
  for (const [, name] of readFileSync(path, 'utf8').matchAll(/(?:from|import) ?["'](\.[^"']+)["']/g)) {
    eagerFiles(join(dirname(path), name), found);
  }
  return found;
}

const [core] = await bundle('src/core/index.ts', 'es');
const cdn = [...eagerFiles('dist/cdn/outkit.js')].reduce((sum, path) => sum + gzipped(readFileSync(path)), 0);

for (const [name, size, limit] of [
  ['outkit-elements/core', gzipped(core.code), 5000],
  ['dist/cdn/outkit.js', cdn, 55_000],
]) {
  console.log(`${name}: ${size} bytes gzipped, limit ${limit}`);
  if (size > limit) process.exitCode = 1;
}
