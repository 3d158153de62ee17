// Loaded on first use.
import { StringStream } from '@codemirror/streamparser';
import { directionOf } from '../../src/markdown/direction.js';
import { sketch, type Sketch } from '../base/dom/patch.js';
import { copyState, INDENT_UNIT, startState, TAB_SIZE, type Grammar } from './grammars/grammar.js';
import { loadGrammar } from './languages.js';

/** Colours one line after another. */
export interface LineHighlighter {
  wholeLine(line: string): Sketch[];
  /** Leaves no trace, so the line can be given again when it is longer. */
  partialLine(line: string): Sketch[];
}

/** A highlighter remembers the lines before, so each piece of code needs one of its own. */
export type HighlighterFactory = () => LineHighlighter;

/** Longer lines are minified code or data, where colour costs more than it tells. */
const MAX_LINE_LENGTH = 2000;
/** A grammar may return empty tokens while it changes state, but not for ever. */
const MAX_EMPTY_TOKENS = 10;

/** Our few classes for the grammars' many style names, such as `string-2` or `variableName.function`. */
const CLASSES: [RegExp, string][] = [
  [/comment/, 'comment'],
  [/^(keyword|tag|modifier|meta|header|macroName)/, 'keyword'],
  [/^(string|regexp|character|quote|inserted)/, 'string'],
  [/^(number|atom|bool|null|unit)/, 'number'],
  [/^(type|class|namespace|attribute|qualifier)/, 'type'],
  [/^(def|builtin|property)|\.(function|definition|standard)/, 'function'],
  [/^deleted/, 'deleted'],
];

const classesByStyle = new Map<string, string | undefined>();

function classOf(style: string | null, stream: StringStream): string | undefined {
  if (!style) return undefined;
  if (style.startsWith('variable') && stream.peek() === '(') return 'function';
  if (!classesByStyle.has(style)) {
    // JSON's keys have this style.
    const kind = style.replace(/^string property/, 'property');
    classesByStyle.set(style, CLASSES.find(([pattern]) => pattern.test(kind))?.[1]);
  }
  return classesByStyle.get(style);
}

/** Moves `stream` past its next token, and returns the token's style. */
function readToken(grammar: Grammar, state: unknown, stream: StringStream): string | null {
  stream.start = stream.pos;
  for (let emptyTokens = 0; ; emptyTokens++) {
    const style = grammar.token(stream, state);
    if (emptyTokens === MAX_EMPTY_TOKENS && stream.pos === stream.start) stream.skipToEnd();
    if (stream.pos > stream.start || emptyTokens === MAX_EMPTY_TOKENS) return style;
  }
}

/** A `dir` isolates a token. Without it, two Arabic strings on a line would swap places. */
function tokenSketch(className: string, text: string): Sketch {
  return sketch('span', { class: className, dir: directionOf(text) && 'ltr' }, [text]);
}

function colourTokens(grammar: Grammar, state: unknown, line: string): Sketch[] {
  const stream = new StringStream(line, TAB_SIZE, INDENT_UNIT);
  const spans: { className?: string; text: string }[] = [];
  while (!stream.eol()) {
    const className = classOf(readToken(grammar, state, stream), stream);
    const text = stream.current();
    const last = spans.at(-1);
    // Space has no colour, and each node that it can do without saves layout.
    if (last && (last.className === className || !text.trim())) last.text += text;
    else spans.push({ className, text });
  }
  return spans.map(({ className, text }) => (className ? tokenSketch(className, text) : text));
}

function highlightLine(grammar: Grammar, state: unknown, line: string): Sketch[] {
  if (line.length > MAX_LINE_LENGTH) return [line];
  try {
    return colourTokens(grammar, state, line);
  } catch {
    // Some grammars throw at malformed code. The line still shows, without colour.
    return [line];
  }
}

function createHighlighter(grammar: Grammar): LineHighlighter {
  const state = startState(grammar);
  return {
    wholeLine(line) {
      if (!line) grammar.blankLine?.(state, INDENT_UNIT);
      return highlightLine(grammar, state, line);
    },
    partialLine: (line) => highlightLine(grammar, copyState(grammar, state), line),
  };
}

/** Resolves to `undefined` if `language` has no grammar. */
export async function loadHighlighter(language: string): Promise<HighlighterFactory | undefined> {
  const grammar = await loadGrammar(language);
  return grammar && (() => createHighlighter(grammar));
}
