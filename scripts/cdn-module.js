// Cuts the CDN module into its first load and the parts that load on first use, and names each for what it holds.
import { createHash } from 'node:crypto';
import { bundle } from './bundle.js';

/**
 * Modules that share a file. The browser learns of a file's imports only when it has that file, so a part that imported
 * a small shared file would cost a second round trip. An earlier group takes a module from a later one.
 */
const GROUPS = [
  // One file takes fewer requests and compresses better than many.
  { name: 'first-load', tags: ['$initial'] },
  { name: 'disclosure', test: /components\/base\/disclosure\.ts$/ },
  { name: 'math-typesetter', test: /components\/math\/(?!font-data)/ },
  { name: 'chart', test: /(components|src\/data)\/chart\/|table\/chart-view/ },
  { name: 'code-highlighter', test: /code\/(highlighter|languages|grammars\/(embed|rules))\.ts$|mode\/simple-mode/ },
  { name: 'javascript-grammar', test: /grammars\/jsx\.ts$|mode\/javascript\.js$/ },
  { name: 'css-grammar', test: /mode\/(css|sass)\.js$/ },
  { name: 'steps-and-timeline', test: /components\/(steps|timeline)\// },
];

/** The name of any other file, by the path of its main module. The first pattern that matches counts. */
const NAMES = [
  [/math\/font-data\.ts$/, 'math-font'],
  [/grammars\/(other|configuration|text)\.ts$/, '$1-grammars'],
  [/grammars\/pages\.ts$/, 'html-grammars'],
  [/grammars\/shells\.ts$/, 'shell-grammars'],
  [/legacy-modes\/mode\/(.+)\.js$/, '$1-grammar'],
  [/base\/languages\/(.+)\.ts$/, '$1-translation'],
  [/src\/protocols\/(documents|revisable-text|langchain-message)\.ts$/, 'protocol-$1'],
  [/src\/protocols\/([^/]+)\.ts$/, '$1-protocol'],
  [/src\/chat\/formats\/(.+)\.ts$/, '$1-format'],
  [/src\/blocks\/index\.ts$/, 'block-catalog'],
  [/components\/define\/(.+)\.ts$/, '$1-element'],
  [/components\/([^/]+)\/\1\.ts$/, '$1-element'],
  [/node_modules\/(?:@?lit[^/]*)\/(?:.+\/)?(.+)\.js$/, 'lit-$1'],
  [/([^/]+)\/(?:index|\1)\.ts$/, '$1'],
  [/([^/]+)\/(\1[-.][^/]+)\.ts$/, '$2'],
  [/(?:base|dom)\/([^/]+)\.ts$/, '$1'],
  [/([^/]+)\/([^/]+)\.ts$/, '$1-$2'],
];

function nameOf({ name, facadeModuleId, moduleIds }) {
  if (GROUPS.some((group) => group.name === name)) return name;
  const path = (facadeModuleId ?? moduleIds.at(-1) ?? '').replaceAll('\\', '/');
  for (const [pattern, replacement] of NAMES) {
    const [match] = pattern.exec(path) ?? [];
    if (match) return match.replace(pattern, replacement).replaceAll('.', '-');
  }
  return name;
}

/**
 * With this comment Chromium compiles a whole file on another thread while it loads. Otherwise it compiles each function
 * on the main thread at its first call, and most of those calls come in the first frame of the first answer.
 */
const compileHint = {
  name: 'compile-hint',
  generateBundle(_options, files) {
    for (const file of Object.values(files)) {
      if (file.name === 'first-load') file.code = `//# allFunctionsCalledOnLoad\n${file.code}`;
    }
  },
};

function bundleWith({ hash, outDir }) {
  const groups = GROUPS.map(({ test, ...group }) => ({
    ...group,
    test: test && ((path) => test.test(path.replaceAll('\\', '/'))),
  }));
  return bundle({
    entry: 'components/cdn.ts',
    format: 'es',
    outDir,
    plugins: [compileHint],
    output: {
      entryFileNames: 'outkit.js',
      chunkFileNames: (chunk) => `parts/${nameOf(chunk)}-${hash}.js`,
      codeSplitting: { groups },
    },
  });
}

/**
 * Writes `outkit.js` and its `parts/` to `outDir`. A hash in each name keeps a cache from mixing the files of two builds.
 * All have the same one, because the first load lists them, and sixty different hashes do not compress.
 */
export async function bundleCdnModule(outDir) {
  const hash = createHash('sha256');
  for (const { code } of await bundleWith({ hash: '' })) hash.update(code);
  return bundleWith({ hash: hash.digest('hex').slice(0, 8), outDir });
}
