// Loaded on first use. The grammars are CodeMirror's stream modes, and small ones of the kit's own where it has none.
import type { Grammar } from './grammars/grammar.js';

/** The modules that hold several grammars. */
const MODULES = {
  cLike: () => import('@codemirror/legacy-modes/mode/clike'),
  style: () => import('@codemirror/legacy-modes/mode/css'),
  sql: () => import('@codemirror/legacy-modes/mode/sql'),
  mlLike: () => import('@codemirror/legacy-modes/mode/mllike'),
  jsx: () => import('./grammars/jsx.js'),
  pages: () => import('./grammars/pages.js'),
  shells: () => import('./grammars/shells.js'),
  configuration: () => import('./grammars/configuration.js'),
  programming: () => import('./grammars/programming.js'),
  queries: () => import('./grammars/queries.js'),
  text: () => import('./grammars/text.js'),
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
  'coffeescript coffee': async () => (await import('@codemirror/legacy-modes/mode/coffeescript')).coffeeScript,
  elm: async () => (await import('@codemirror/legacy-modes/mode/elm')).elm,
  'graphql gql': from(MODULES.configuration, 'graphql'),
  http: async () => (await import('@codemirror/legacy-modes/mode/http')).http,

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
  wgsl: from(MODULES.programming, 'wgsl'),
  'go golang': async () => (await import('@codemirror/legacy-modes/mode/go')).go,
  'rust rs': async () => (await import('@codemirror/legacy-modes/mode/rust')).rust,
  'swift swiftui': async () => (await import('@codemirror/legacy-modes/mode/swift')).swift,
  'groovy gradle jenkinsfile': async () => (await import('@codemirror/legacy-modes/mode/groovy')).groovy,
  'solidity sol': from(MODULES.programming, 'solidity'),
  zig: from(MODULES.programming, 'zig'),

  // Other programming languages.
  'python py python2 python3 py3 pycon ipython cython pyx mojo starlark bazel sage': async () =>
    (await import('@codemirror/legacy-modes/mode/python')).python,
  'ruby rb gemfile crystal': async () => (await import('@codemirror/legacy-modes/mode/ruby')).ruby,
  'lua luau': async () => (await import('@codemirror/legacy-modes/mode/lua')).lua,
  'perl pl': async () => (await import('@codemirror/legacy-modes/mode/perl')).perl,
  'r rscript': async () => (await import('@codemirror/legacy-modes/mode/r')).r,
  'julia jl': async () => (await import('@codemirror/legacy-modes/mode/julia')).julia,
  'matlab octave scilab': async () => (await import('@codemirror/legacy-modes/mode/octave')).octave,
  'mathematica wolfram wl': async () => (await import('@codemirror/legacy-modes/mode/mathematica')).mathematica,
  'haskell hs purescript': async () => (await import('@codemirror/legacy-modes/mode/haskell')).haskell,
  'ocaml ml': from(MODULES.mlLike, 'oCaml'),
  'fsharp f# fs': from(MODULES.mlLike, 'fSharp'),
  'elixir ex exs': from(MODULES.programming, 'elixir'),
  'erlang erl': async () => (await import('@codemirror/legacy-modes/mode/erlang')).erlang,
  'clojure clj cljs edn': async () => (await import('@codemirror/legacy-modes/mode/clojure')).clojure,
  'lisp common-lisp commonlisp elisp emacs-lisp autolisp': async () =>
    (await import('@codemirror/legacy-modes/mode/commonlisp')).commonLisp,
  'scheme scm racket rkt': async () => (await import('@codemirror/legacy-modes/mode/scheme')).scheme,
  'vb vba vbnet vb.net vb6 vbs vbscript visualbasic basic': async () =>
    (await import('@codemirror/legacy-modes/mode/vb')).vb,
  'pascal delphi pas': async () => (await import('@codemirror/legacy-modes/mode/pascal')).pascal,
  'fortran f90': async () => (await import('@codemirror/legacy-modes/mode/fortran')).fortran,
  cobol: async () => (await import('@codemirror/legacy-modes/mode/cobol')).cobol,
  tcl: async () => (await import('@codemirror/legacy-modes/mode/tcl')).tcl,
  'verilog systemverilog sv': async () => (await import('@codemirror/legacy-modes/mode/verilog')).verilog,
  vhdl: async () => (await import('@codemirror/legacy-modes/mode/vhdl')).vhdl,
  'gdscript gd': from(MODULES.programming, 'gdscript'),
  nim: from(MODULES.programming, 'nim'),
  ada: from(MODULES.programming, 'ada'),
  'prolog datalog': from(MODULES.programming, 'prolog'),
  'pine pinescript': from(MODULES.programming, 'pine'),
  'asm assembly nasm masm gas x86 x86asm arm armasm mips riscv s': from(MODULES.programming, 'assembly'),

  // Shells and scripting.
  'bash sh shell zsh ksh fish shellscript': from(MODULES.shells, 'shell'),
  'console terminal shell-session shellsession sh-session': from(MODULES.shells, 'session'),
  'powershell ps ps1 pwsh': async () => (await import('@codemirror/legacy-modes/mode/powershell')).powerShell,
  'batch bat cmd dos': from(MODULES.shells, 'batch'),
  applescript: from(MODULES.programming, 'appleScript'),
  'autohotkey ahk': from(MODULES.programming, 'autoHotkey'),
  'vim vimscript viml': from(MODULES.programming, 'vim'),
  awk: from(MODULES.programming, 'awk'),

  // Queries.
  'sql postgres postgresql pgsql psql plpgsql sqlite hive sparksql bigquery cql': from(MODULES.sql, 'pgSQL'),
  'mysql mariadb': from(MODULES.sql, 'mySQL'),
  'tsql t-sql mssql': from(MODULES.sql, 'msSQL'),
  'plsql oracle': from(MODULES.sql, 'plSQL'),
  cypher: async () => (await import('@codemirror/legacy-modes/mode/cypher')).cypher,
  sparql: async () => (await import('@codemirror/legacy-modes/mode/sparql')).sparql,
  'kql kusto spl splunk': from(MODULES.queries, 'pipeline'),
  'promql logql': from(MODULES.queries, 'promql'),
  'excel dax powerquery': from(MODULES.queries, 'formula'),
  sas: from(MODULES.queries, 'sas'),

  // Configuration and builds.
  'json jsonc json5 jsonl ndjson geojson': async () => (await import('@codemirror/legacy-modes/mode/javascript')).json,
  'xml svg xaml xsd xsl xslt plist csproj': async () => (await import('@codemirror/legacy-modes/mode/xml')).xml,
  'yaml yml': async () => (await import('@codemirror/legacy-modes/mode/yaml')).yaml,
  toml: async () => (await import('@codemirror/legacy-modes/mode/toml')).toml,
  'ini env dotenv properties cfg conf config editorconfig gitconfig systemd': from(MODULES.configuration, 'ini'),
  'hcl terraform tf tfvars': from(MODULES.configuration, 'hcl'),
  nix: from(MODULES.configuration, 'nix'),
  'dockerfile docker containerfile': async () => (await import('@codemirror/legacy-modes/mode/dockerfile')).dockerFile,
  'makefile make mk': from(MODULES.configuration, 'makefile'),
  cmake: async () => (await import('@codemirror/legacy-modes/mode/cmake')).cmake,
  'nginx apache apacheconf htaccess caddy caddyfile haproxy': from(MODULES.configuration, 'directives'),
  'gitignore dockerignore': from(MODULES.configuration, 'ignoreFile'),
  'protobuf proto': async () => (await import('@codemirror/legacy-modes/mode/protobuf')).protobuf,
  'prisma cds': from(MODULES.configuration, 'schema'),

  // Text and data.
  'markdown md mdx': from(MODULES.text, 'markdown'),
  'latex tex bibtex': async () => (await import('@codemirror/legacy-modes/mode/stex')).stex,
  'diff patch': async () => (await import('@codemirror/legacy-modes/mode/diff')).diff,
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
