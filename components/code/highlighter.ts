import { StringStream } from '@codemirror/streamparser';
import { view, type View } from '../base/dom/patch.js';
import { loadGrammar, type Grammar } from './languages.js';

/** Colours one line after another. An unfinished line leaves no trace, so it can be given again. */
export type LineHighlighter = (line: string, isWhole: boolean) => View[];

/** Longer lines are minified code or data, where colour costs more than it tells. */
const MAX_LINE_LENGTH = 2000;
/** A grammar may return empty tokens while it changes state, but not for ever. */
const MAX_EMPTY_TOKENS = 10;

const CLASSES: [RegExp, string][] = [
  [/comment/, 'comment'],
  [/^(keyword|tag|modifier|meta|header)/, 'keyword'],
  [/^(string|regexp|character|quote|inserted)/, 'string'],
  [/^(number|atom|bool|null|unit)/, 'number'],
  [/^(type|class|namespace|attribute|qualifier)/, 'type'],
  [/^(def|builtin|property)|\.(function|definition|standard)/, 'function'],
  [/^deleted/, 'deleted'],
];

const classesByStyle = new Map<string, string | undefined>();

function classOf(style: string | null, stream: StringStream): string | undefined {
  if (!style) return;
  if (style.startsWith('variable') && stream.peek() === '(') return 'function';
  if (!classesByStyle.has(style)) {
    const kind = style.replace(/^string property/, 'property');
    classesByStyle.set(style, CLASSES.find(([pattern]) => pattern.test(kind))?.[1]);
  }
  return classesByStyle.get(style);
}

function copyState(grammar: Grammar, state: unknown): unknown {
  if (grammar.copyState) return grammar.copyState(state);
  if (typeof state !== 'object' || !state) return state;
  return Object.fromEntries(
    Object.entries(state).map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]),
  );
}

function highlight(grammar: Grammar, state: unknown, line: string): View[] {
  const stream = new StringStream(line, 4, 2);
  const runs: { name?: string; text: string }[] = [];
  for (let empty = 0; !stream.eol(); stream.start = stream.pos) {
    const style = grammar.token(stream, state);
    empty = stream.pos > stream.start ? 0 : empty + 1;
    if (empty > MAX_EMPTY_TOKENS) stream.skipToEnd();
    else if (empty) continue;
    const name = classOf(style, stream);
    const last = runs.at(-1);
    // Space has no colour, and each node that it can do without saves layout.
    if (last && (last.name === name || !stream.current().trim())) last.text += stream.current();
    else runs.push({ name, text: stream.current() });
  }
  return runs.map(({ name, text }) => (name ? view('span', { class: name }, [text]) : text));
}

/** Resolves to a maker of highlighters for `language`, or to nothing if it has no grammar. */
export async function loadHighlighter(language: string): Promise<(() => LineHighlighter) | undefined> {
  const grammar = await loadGrammar(language);
  if (!grammar) return;
  return () => {
    const state = grammar.startState?.(2) ?? {};
    return (line, isWhole) => {
      if (!line && isWhole) grammar.blankLine?.(state, 2);
      if (line.length > MAX_LINE_LENGTH) return [line];
      try {
        return highlight(grammar, isWhole ? state : copyState(grammar, state), line);
      } catch {
        // Some grammars throw at malformed code. The line still shows, without colour.
        return [line];
      }
    };
  };
}
