// The project's own scripts, as text.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';

/** Texts by path, which is relative to the project and has forward slashes. */
export type Sources = ReadonlyMap<string, string>;

const SCRIPT = /(?<!\.(test|spec|d))\.[cm]?[jt]sx?$/;
const NOT_SOURCE = /^(\..*|node_modules|__tests__)$/;
/** Deeper down these may be the names of routes. */
const NOT_SOURCE_AT_TOP = /^(dist|build|out|coverage|public|static|tests?)$/;
/** Enough for any app, and a bound on a folder that is none. */
const MAX_FILES = 5000;
const MAX_FILE_BYTES = 200_000;
/** Comments that begin a line. Those after code are left, because they cannot be told from a URL without a parser. */
const COMMENTS = /^[ \t]*(\/\/.*|\/\*[^]*?\*\/)/gm;

/** What cannot be read holds no route that the user could mean. */
function orElse<Value>(read: () => Value, fallback: Value): Value {
  try {
    return read();
  } catch {
    return fallback;
  }
}

export function sourcesIn(project: string): Sources {
  const sources = new Map<string, string>();
  const folders = [''];
  for (const folder of folders) {
    for (const entry of orElse(() => readdirSync(join(project, folder), { withFileTypes: true }), [])) {
      const path = posix.join(folder, entry.name);
      if (NOT_SOURCE.test(entry.name) || NOT_SOURCE_AT_TOP.test(path)) continue;
      if (entry.isDirectory() && folders.length < MAX_FILES) folders.push(path);
      if (!entry.isFile() || !SCRIPT.test(path) || sources.size >= MAX_FILES) continue;
      const file = join(project, path);
      const text = orElse(() => (statSync(file).size > MAX_FILE_BYTES ? '' : readFileSync(file, 'utf8')), '');
      sources.set(path, text.replace(COMMENTS, ''));
    }
  }
  return sources;
}

const moduleOf = (path: string): string => path.replace(/(\/index)?\.[cm]?[jt]sx?$/, '');

/** The file that an import in `importer` means. It knows relative paths, and the aliases `@/`, `~/` and `$lib/`. */
export function resolveImport(specifier: string, importer: string, sources: Sources): string | undefined {
  const aliased = specifier.replace(/^[@~]\/|^\$(?=lib\/)/, '');
  let candidates = aliased === specifier ? [] : [aliased, `src/${aliased}`];
  if (specifier.startsWith('.')) candidates = [posix.join(posix.dirname(importer), specifier)];
  const modules = candidates.map(moduleOf);
  return modules.length ? [...sources.keys()].find((path) => modules.includes(moduleOf(path))) : undefined;
}
