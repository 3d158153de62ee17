// Finds the routes that a project serves, each with the code behind it.
import type { Kind } from './project.js';
import { resolveImport, type Sources } from './sources.js';

export interface Route {
  file: string;
  /** The path that it answers POST at. A segment that varies stands as the project wrote it. */
  url: string;
  code: string;
}

/** In each framework, the files whose place gives their URL. The first group is that URL. */
const ROUTE_FILES: Partial<Record<Kind, RegExp[]>> = {
  next: [/^(?:src\/)?app((?:\/.+)?)\/route\.\w+$/, /^(?:src\/)?pages(\/api\/.+)\.\w+$/],
  sveltekit: [/^src\/routes((?:\/.+)?)\/\+server\.\w+$/],
  astro: [/^src\/pages(\/.+)\.\w+$/],
  vue: [/^server(\/api\/.+?)(?:\.post)?\.\w+$/, /^server\/routes(\/.+?)(?:\.post)?\.\w+$/],
};
/** Vercel serves this folder beside an app of any kind. */
const FUNCTION_FILE = /^(?=api\/)(.+)\.\w+$/;
/** A group in round brackets, an optional rest and `index` are no part of the URL. */
const SILENT_SEGMENT = /\/(\([^/]*\)|\[\[[^/]*\]\]|index$)(?=\/|$)/g;

/** `app.post('/path'`, as Express, Hono and Fastify have it. */
const REGISTRATION = /\.(post|all|use|get|put|patch|delete)\(\s*['"`](\/[^'"`]*)['"`]/g;
const IMPORT = /\b(?:import|const|export)\s+([\w\s{},*]+?)\s*(?:from|=\s*require\()\s*['"]([^'"]+)['"]/g;

interface Import {
  names: string[];
  file?: string;
}

function importsOf(file: string, sources: Sources): Import[] {
  return Array.from((sources.get(file) ?? '').matchAll(IMPORT), ([, clause = '', specifier = '']) => ({
    names: clause.match(/\w+/g) ?? [],
    file: resolveImport(specifier, file, sources),
  }));
}

/** `code` from `file`, followed by the project's modules that it uses, where a handler may have been put. */
function withImports(code: string, file: string, sources: Sources): string {
  const words = new Set(code.match(/\w+/g));
  const used = importsOf(file, sources).filter(({ names }) => names.some((name) => words.has(name)));
  return [code, ...used.map((each) => sources.get(each.file ?? '') ?? '')].join('\n');
}

/** The path under which another file mounts the router of `file`, as in `app.use('/api', router)`. */
function mountPathOf(file: string, sources: Sources): string {
  for (const [importer, text] of sources) {
    for (const [, path = '', name = ''] of text.matchAll(/\.(?:use|route)\(\s*['"`](\/[^'"`]*)['"`],\s*(\w+)\s*\)/g)) {
      const isMounted = importsOf(importer, sources).some((each) => each.file === file && each.names.includes(name));
      if (isMounted) return path.replace(/\/$/, '');
    }
  }
  return '';
}

/** Each one's code runs up to the next. Where there is only one, its handler may stand anywhere in the file. */
function registeredIn(file: string, text: string, sources: Sources): Route[] {
  const registrations = [...text.matchAll(REGISTRATION)];
  const posts = registrations.filter(([, method]) => method === 'post' || method === 'all');
  const mountPath = posts.length ? mountPathOf(file, sources) : '';
  return posts.map((post) => {
    const next = registrations[registrations.indexOf(post) + 1];
    const code = posts.length > 1 ? text.slice(post.index, next?.index) : text;
    return { file, url: mountPath + post[2], code: withImports(code, file, sources) };
  });
}

export function routesOf(kind: Kind, sources: Sources): Route[] {
  return [...sources].flatMap(([file, text]) => {
    const registered = registeredIn(file, text, sources);
    const place = [...(ROUTE_FILES[kind] ?? []), FUNCTION_FILE]
      .map((pattern) => pattern.exec(file)?.[1])
      .find((match) => match !== undefined);
    if (place === undefined) return ROUTE_FILES[kind] && kind !== 'vue' ? [] : registered;
    if (FUNCTION_FILE.test(file) && registered.length) return registered;
    const url = `/${place.replace(SILENT_SEGMENT, '').replace(/^\//, '')}`;
    return [{ file, url, code: withImports(text, file, sources) }];
  });
}
