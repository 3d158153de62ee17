// Loaded on first use. The grammars are CodeMirror's stream modes, and small ones of the kit's own where it has none.
import type { Grammar } from './grammars/grammar.js';

/** The modules that hold several grammars. */
const MODULES = {
  cLike: () => import('@codemirror/legacy-modes/mode/clike'),
  style: () => import('@codemirror/legacy-modes/mode/css'),
  sql: () => import('@codemirror/legacy-modes/mode/sql'),
  jsx: () => import('./grammars/jsx.js'),
  pages: () => import('./grammars/pages.js'),
  shells: () => import('./grammars/shells.js'),
  configuration: () => import('./grammars/configuration.js'),
  text: () => import('./grammars/text.js'),
  other: () => import('./grammars/other.js'),
};

/** The loader of one grammar from such a module. */
const from =
  <Name extends string>(load: () => Promise<Record<NoInfer<Name>, Grammar>>, name: Name) =>
  async () =>
    (await load())[name];

/** Each key lists, parted by spaces, every name that a fence may give the language. */
const LOADERS: Record<string, () => Promise<Grammar>> = {
  // The web.
  'javascript js jsx mjs cjs node nodejs react gs qml actionscript': from(MODULES.jsx, 'javascript'),
  'typescript ts tsx mts cts': from(MODULES.jsx, 'typescript'),
  'html htm html5 xhtml razor cshtml': from(MODULES.pages, 'html'),
  'vue handlebars hbs mustache angular': from(MODULES.pages, 'vue'),
  'svelte astro': from(MODULES.pages, 'svelte'),
  'jinja jinja2 j2 django twig liquid nunjucks njk': from(MODULES.pages, 'template'),
  'ejs erb jsp': from(MODULES.pages, 'embeddedScript'),
  'php phtml blade': from(MODULES.pages, 'php'),
  'css postcss qss': from(MODULES.style, 'css'),
  scss: from(MODULES.style, 'sCSS'),
  less: from(MODULES.style, 'less'),
  sass: async () => (await import('@codemirror/legacy-modes/mode/sass')).sass,
  'coffeescript coffee': from(MODULES.other, 'coffeeScript'),
  elm: from(MODULES.other, 'elm'),
  'graphql gql': from(MODULES.configuration, 'graphql'),
  http: from(MODULES.other, 'http'),

  // The family of C.
  'c h opencl': from(MODULES.cLike, 'c'),
  'cpp c++ cc cxx hpp arduino ino cuda cu metal mql mql4 mql5': from(MODULES.cLike, 'cpp'),
  'java apex processing': from(MODULES.cLike, 'java'),
  'csharp cs c#': from(MODULES.cLike, 'csharp'),
  'kotlin kt kts': from(MODULES.cLike, 'kotlin'),
  'scala sbt': from(MODULES.cLike, 'scala'),
  'dart flutter': from(MODULES.cLike, 'dart'),
  'objective-c objectivec objc obj-c mm': from(MODULES.cLike, 'objectiveC'),
  'glsl hlsl shader shaderlab gdshader vert frag': from(MODULES.cLike, 'shader'),
  wgsl: from(MODULES.other, 'wgsl'),
  'go golang': async () => (await import('@codemirror/legacy-modes/mode/go')).go,
  'rust rs': async () => (await import('@codemirror/legacy-modes/mode/rust')).rust,
  'swift swiftui': from(MODULES.other, 'swift'),
  'groovy gradle jenkinsfile': from(MODULES.other, 'groovy'),
  'solidity sol': from(MODULES.other, 'solidity'),
  zig: from(MODULES.other, 'zig'),

  // Other programming languages.
  'python py python2 python3 py3 pycon ipython cython pyx mojo starlark bazel sage': async () =>
    (await import('@codemirror/legacy-modes/mode/python')).python,
  'ruby rb gemfile crystal': from(MODULES.other, 'ruby'),
  'lua luau': from(MODULES.other, 'lua'),
  'perl pl': from(MODULES.other, 'perl'),
  'r rscript': from(MODULES.other, 'r'),
  'julia jl': from(MODULES.other, 'julia'),
  'matlab octave scilab': from(MODULES.other, 'octave'),
  'mathematica wolfram wl': from(MODULES.other, 'mathematica'),
  'haskell hs purescript': from(MODULES.other, 'haskell'),
  'ocaml ml': from(MODULES.other, 'oCaml'),
  'fsharp f# fs': from(MODULES.other, 'fSharp'),
  'elixir ex exs': from(MODULES.other, 'elixir'),
  'erlang erl': from(MODULES.other, 'erlang'),
  'clojure clj cljs edn': from(MODULES.other, 'clojure'),
  'lisp common-lisp commonlisp elisp emacs-lisp autolisp': from(MODULES.other, 'commonLisp'),
  'scheme scm racket rkt': from(MODULES.other, 'scheme'),
  'vb vba vbnet vb.net vb6 vbs vbscript visualbasic basic': from(MODULES.other, 'vb'),
  'pascal delphi pas': from(MODULES.other, 'pascal'),
  'fortran f90': from(MODULES.other, 'fortran'),
  cobol: from(MODULES.other, 'cobol'),
  tcl: from(MODULES.other, 'tcl'),
  'verilog systemverilog sv': from(MODULES.other, 'verilog'),
  vhdl: from(MODULES.other, 'vhdl'),
  'gdscript gd': from(MODULES.other, 'gdscript'),
  nim: from(MODULES.other, 'nim'),
  ada: from(MODULES.other, 'ada'),
  'prolog datalog': from(MODULES.other, 'prolog'),
  'pine pinescript': from(MODULES.other, 'pine'),
  'asm assembly nasm masm gas x86 x86asm arm armasm mips riscv s': from(MODULES.other, 'assembly'),

  // Shells and scripting.
  'bash sh shell zsh ksh fish shellscript': from(MODULES.shells, 'shell'),
  'console terminal shell-session shellsession sh-session': from(MODULES.shells, 'session'),
  'powershell ps ps1 pwsh': from(MODULES.other, 'powerShell'),
  'batch bat cmd dos': from(MODULES.shells, 'batch'),
  applescript: from(MODULES.other, 'appleScript'),
  'autohotkey ahk': from(MODULES.other, 'autoHotkey'),
  'vim vimscript viml': from(MODULES.other, 'vim'),
  awk: from(MODULES.other, 'awk'),

  // Queries.
  'sql postgres postgresql pgsql psql plpgsql sqlite hive sparksql bigquery cql': from(MODULES.sql, 'pgSQL'),
  'mysql mariadb': from(MODULES.sql, 'mySQL'),
  'tsql t-sql mssql': from(MODULES.sql, 'msSQL'),
  'plsql oracle': from(MODULES.sql, 'plSQL'),
  cypher: from(MODULES.other, 'cypher'),
  sparql: from(MODULES.other, 'sparql'),
  'kql kusto spl splunk': from(MODULES.other, 'pipeline'),
  'promql logql': from(MODULES.other, 'promql'),
  'excel dax powerquery': from(MODULES.other, 'formula'),
  sas: from(MODULES.other, 'sas'),

  // Configuration and builds.
  'json jsonc json5 jsonl ndjson geojson': async () => (await import('@codemirror/legacy-modes/mode/javascript')).json,
  'xml svg xaml xsd xsl xslt plist csproj': async () => (await import('@codemirror/legacy-modes/mode/xml')).xml,
  'yaml yml': async () => (await import('@codemirror/legacy-modes/mode/yaml')).yaml,
  toml: from(MODULES.other, 'toml'),
  'ini env dotenv properties cfg conf config editorconfig gitconfig systemd': from(MODULES.configuration, 'ini'),
  'hcl terraform tf tfvars': from(MODULES.configuration, 'hcl'),
  nix: from(MODULES.configuration, 'nix'),
  'dockerfile docker containerfile': from(MODULES.other, 'dockerFile'),
  'makefile make mk': from(MODULES.configuration, 'makefile'),
  cmake: from(MODULES.other, 'cmake'),
  'nginx apache apacheconf htaccess caddy caddyfile haproxy': from(MODULES.configuration, 'directives'),
  'gitignore dockerignore': from(MODULES.configuration, 'ignoreFile'),
  'protobuf proto': from(MODULES.other, 'protobuf'),
  'prisma cds': from(MODULES.configuration, 'schema'),

  // Text and data.
  'markdown md mdx': from(MODULES.text, 'markdown'),
  'latex tex bibtex': from(MODULES.other, 'stex'),
  'diff patch': from(MODULES.other, 'diff'),
  csv: from(MODULES.text, 'csv'),
  tsv: from(MODULES.text, 'tsv'),
  'regex regexp': from(MODULES.text, 'regex'),
  'gherkin cucumber feature': from(MODULES.text, 'gherkin'),
  log: from(MODULES.text, 'log'),
  mermaid: from(MODULES.text, 'mermaid'),
};

/** Every name that has a grammar. */
export const LANGUAGES = new Map(
  Object.entries(LOADERS).flatMap(([names, load]) => names.split(' ').map((name) => [name, load] as const)),
);

/** The name in `language-js`, `{r}`, `{.python}`, `.env` or `rust,ignore`. */
const NAME = /^(?:language-|[{.]+)?([^,{}]*)/;

export async function loadGrammar(language: string): Promise<Grammar | undefined> {
  const [, name = ''] = NAME.exec(language.trim().toLowerCase()) ?? [];
  return LANGUAGES.get(name)?.();
}
