// Makes a small grammar from a list of patterns, for the languages that CodeMirror has no mode for. Its own
// `simpleMode` gives a pattern only the rest of the line, and these need to look behind.
import type { StreamParser, StringStream } from '@codemirror/streamparser';
import type { Grammar } from './grammar.js';

/** What `pattern` matches has `style`. With `end`, so has all up to and with that text, over any number of lines. */
export type Rule = [pattern: RegExp, style: string, end?: string];

interface State {
  /** A rule whose `end` is still to come. */
  open?: { style: string; end: string };
}

export const HASH_COMMENT: Rule = [/#.*/, 'comment'];
export const SLASH_COMMENTS: Rule[] = [
  [/\/\/.*/, 'comment'],
  [/\/\*/, 'comment', '*/'],
];
export const DOUBLE_QUOTED: Rule = [/"(?:[^"\\]|\\.)*"?/, 'string'];
export const STRINGS: Rule[] = [DOUBLE_QUOTED, [/'(?:[^'\\]|\\.)*'/, 'string']];
export const TRIPLE_QUOTED: Rule = [/"""/, 'string', '"""'];
export const NUMBER: Rule = [/0x[\da-f_]+|\d[\d_]*(?:\.\d+)?(?:e[+-]?\d+)?/i, 'number'];
export const CALL: Rule = [/[a-z_]\w*(?=\()/i, 'variable.function'];
export const CAPITALISED_TYPE: Rule = [/[A-Z]\w*/, 'type'];

/** A rule for whole words, which `list` parts by spaces. */
export const words = (style: string, list: string, flags = ''): Rule => [
  new RegExp(`(?:${list.replaceAll(' ', '|')})\\b`, flags),
  style,
];

/** What nearly every programming language has, for the end of its list. */
export const LITERALS: Rule[] = [...STRINGS, NUMBER, words('atom', 'true false null nil'), CALL];

function readToEnd(stream: StringStream, state: State, { style, end }: Required<State>['open']): string {
  const index = stream.string.indexOf(end, stream.pos);
  state.open = index < 0 ? { style, end } : undefined;
  stream.pos = index < 0 ? stream.string.length : index + end.length;
  return style;
}

/** The first rule that matches wins. Patterns see the whole line, so `^` is its start. */
export function grammarOf(...rules: Rule[]): Grammar {
  const sticky = rules.map(([pattern, style, end]): Rule => [new RegExp(pattern, `${pattern.flags}y`), style, end]);
  const grammar: StreamParser<State> = {
    token(stream, state) {
      if (state.open) return readToEnd(stream, state, state.open);
      for (const [pattern, style, end] of sticky) {
        pattern.lastIndex = stream.pos;
        if (!pattern.test(stream.string) || pattern.lastIndex === stream.pos) continue;
        stream.pos = pattern.lastIndex;
        return end ? readToEnd(stream, state, { style, end }) : style;
      }
      // A word is skipped whole, so no rule matches from its middle.
      if (!stream.eatWhile(/\w/) && !stream.eatSpace()) stream.next();
      return null;
    },
  };
  return grammar;
}
