// The compiler writes a declaration file for every source file, but a user's compiler can reach only some of them.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const declarationsIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => join(folder, name));

/** The declaration files of the package's entries. A `*` stands for every file of its folder. */
function entries() {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const paths = Object.values(exports).flatMap(({ types }) => types ?? []);
  return paths.flatMap((path) => (path.includes('*') ? declarationsIn(dirname(path)) : join(path)));
}

function importsOf(path) {
  const names = ts.preProcessFile(readFileSync(path, 'utf8')).importedFiles.map(({ fileName }) => fileName);
  return names
    .filter((name) => name.startsWith('.'))
    .map((name) => join(dirname(path), name.replace(/\.js$/, '.d.ts')));
}

/** Removes each declaration file in `dist/` that no entry leads to. */
export function pruneDeclarations() {
  const reached = new Set(entries());
  // A loop over a Set also visits what is added to it on the way.
  for (const path of reached) for (const imported of importsOf(path)) reached.add(imported);
  for (const path of declarationsIn('dist')) if (!reached.has(path)) rmSync(path);
}
