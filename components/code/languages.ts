// Loaded on first use. The grammars are CodeMirror's stream modes, which read one line at a time.
import type { StreamParser } from '@codemirror/streamparser';

export type Grammar = StreamParser<unknown>;

// Each of these four modules holds several grammars. The function gives the loader of one.
const cLike = (name: 'c' | 'cpp' | 'java' | 'csharp' | 'kotlin' | 'scala' | 'dart' | 'objectiveC') => async () =>
  (await import('@codemirror/legacy-modes/mode/clike'))[name];
const script = (name: 'javascript' | 'typescript' | 'json') => async () =>
  (await import('@codemirror/legacy-modes/mode/javascript'))[name];
const style = (name: 'css' | 'sCSS' | 'less') => async () => (await import('@codemirror/legacy-modes/mode/css'))[name];
const markup = (name: 'html' | 'xml') => async () => (await import('@codemirror/legacy-modes/mode/xml'))[name];

const words = (list: string): Record<string, boolean> =>
  Object.fromEntries(list.split(' ').map((word) => [word, true]));

/** CodeMirror has no stream mode for PHP, so this makes one from the mode for C. */
async function php(): Promise<Grammar> {
  const { clike } = await import('@codemirror/legacy-modes/mode/clike');
  const keywords = words(
    'abstract as break case catch class const continue declare default do echo else elseif enum extends final ' +
      'finally fn for foreach function if implements include instanceof interface match namespace new private ' +
      'protected public readonly require require_once return static switch throw trait try use while yield',
  );
  return clike({ name: 'php', keywords, atoms: words('true false null'), multiLineStrings: true });
}

/** Each key lists, parted by spaces, every name that a fence may give the language. */
const LOADERS: Record<string, () => Promise<Grammar>> = {
  'javascript js jsx mjs cjs node': script('javascript'),
  'typescript ts tsx mts': script('typescript'),
  'json jsonc json5 jsonl': script('json'),
  'c h': cLike('c'),
  'cpp c++ cc hpp': cLike('cpp'),
  java: cLike('java'),
  'csharp cs c#': cLike('csharp'),
  'kotlin kt kts': cLike('kotlin'),
  scala: cLike('scala'),
  dart: cLike('dart'),
  'objective-c objc': cLike('objectiveC'),
  php,
  css: style('css'),
  scss: style('sCSS'),
  less: style('less'),
  'html htm vue svelte astro': markup('html'),
  'xml svg': markup('xml'),
  'python py python3': async () => (await import('@codemirror/legacy-modes/mode/python')).python,
  'bash sh shell zsh console': async () => (await import('@codemirror/legacy-modes/mode/shell')).shell,
  'sql postgres postgresql mysql sqlite': async () => (await import('@codemirror/legacy-modes/mode/sql')).pgSQL,
  'go golang': async () => (await import('@codemirror/legacy-modes/mode/go')).go,
  'rust rs': async () => (await import('@codemirror/legacy-modes/mode/rust')).rust,
  'ruby rb': async () => (await import('@codemirror/legacy-modes/mode/ruby')).ruby,
  swift: async () => (await import('@codemirror/legacy-modes/mode/swift')).swift,
  lua: async () => (await import('@codemirror/legacy-modes/mode/lua')).lua,
  r: async () => (await import('@codemirror/legacy-modes/mode/r')).r,
  'yaml yml': async () => (await import('@codemirror/legacy-modes/mode/yaml')).yaml,
  'toml ini': async () => (await import('@codemirror/legacy-modes/mode/toml')).toml,
  'diff patch': async () => (await import('@codemirror/legacy-modes/mode/diff')).diff,
  'dockerfile docker': async () => (await import('@codemirror/legacy-modes/mode/dockerfile')).dockerFile,
  'powershell ps1 pwsh': async () => (await import('@codemirror/legacy-modes/mode/powershell')).powerShell,
};

export async function loadGrammar(language: string): Promise<Grammar | undefined> {
  const name = language.toLowerCase();
  for (const [names, load] of Object.entries(LOADERS)) {
    if (names.split(' ').includes(name)) return load();
  }
  return undefined;
}
