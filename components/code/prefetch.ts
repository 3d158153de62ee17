// Loads with the page, so it names only the languages that answers often hold. `languages.ts` knows every name, and
// decides. A wrong guess here costs a download and a round trip, and never the colour.

const script = (): Promise<unknown> => import('./grammars/jsx.js');
const style = (): Promise<unknown> => import('@codemirror/legacy-modes/mode/css');
const markup = (): Promise<unknown> => import('@codemirror/legacy-modes/mode/xml');

/** For names parted by spaces, what loads the files of their grammar. */
export const COMMON_GRAMMARS: Record<string, () => Promise<unknown> | undefined> = {
  'text txt plain plaintext output': () => undefined,
  'python py python3': () => import('@codemirror/legacy-modes/mode/python'),
  'bash sh shell zsh console bat batch cmd': () => import('./grammars/shells.js'),
  'javascript js jsx typescript ts tsx json jsonc': script,
  'css scss sass less': style,
  'xml svg': markup,
  'html vue svelte php jinja': () => Promise.all([import('./grammars/pages.js'), script(), style(), markup()]),
  'c cpp c++ java csharp cs c# kotlin scala dart objective-c glsl': () => import('@codemirror/legacy-modes/mode/clike'),
  'sql mysql postgresql': () => import('@codemirror/legacy-modes/mode/sql'),
  'go golang': () => import('@codemirror/legacy-modes/mode/go'),
  rust: () => import('@codemirror/legacy-modes/mode/rust'),
  'yaml yml': () => import('@codemirror/legacy-modes/mode/yaml'),
  'ini env hcl terraform nix makefile nginx graphql': () => import('./grammars/configuration.js'),
  'markdown md csv regex mermaid': () => import('./grammars/text.js'),
};

/** Downloads the highlighter and the likely grammar of `language` side by side. */
export async function prefetchHighlighting(language: string): Promise<void> {
  const name = language.toLowerCase();
  const common = Object.entries(COMMON_GRAMMARS).find(([names]) => names.split(' ').includes(name));
  await Promise.all([import('./highlighter.js'), common ? common[1]() : import('./grammars/other.js')]);
}
