// Small grammars for text and data.
import type { StreamParser } from '@codemirror/streamparser';
import type { Grammar } from './grammar.js';
import { DOUBLE_QUOTED, grammarOf, NUMBER } from './rules.js';

export const markdown = grammarOf(
  [/^#{1,6}\s.*/, 'header'],
  [/(?<=^\s*)```/, 'string', '```'],
  [/<!--/, 'comment', '-->'],
  [/^>.*/, 'comment'],
  [/(?<=^\s*)(?:[-*+]|\d+[.)])(?=\s)|^[-=*]{3,}$|\|/, 'meta'],
  [/`[^`]+`/, 'string'],
  [/\*\*[^*]+\*\*|\*[^*\s][^*]*\*/, 'type'],
  [/!?\[[^[\]]*\](?=\()/, 'property'],
  [/(?<=\])\([^()]*\)/, 'string'],
);

export const gherkin = grammarOf(
  [/(?<=^\s*)#.*/, 'comment'],
  [/(?<=^\s*)(?:Feature|Rule|Background|Scenario(?: Outline)?|Examples?):/, 'def'],
  [/(?<=^\s*)(?:Given|When|Then|And|But)\b/, 'keyword'],
  [/@\w+|<[\w ]+>/, 'attribute'],
  DOUBLE_QUOTED,
  NUMBER,
);

export const regex = grammarOf(
  [/\\./, 'type'],
  [/\[(?:[^\]\\]|\\.)*\]/, 'string'],
  [/[*+?]|\{[\d,]+\}/, 'number'],
  [/\((?:\?(?:[:=!]|<[=!]|P?<\w+>))?|[)|^$.]/, 'keyword'],
);

export const log = grammarOf(
  [/\d{4}-\d\d-\d\d|T?\d\d:\d\d:\d\d[\d.,]*Z?/, 'comment'],
  [/(?:ERROR|FATAL|CRITICAL|\w*(?:Error|Exception))\b/, 'deleted'],
  [/WARN(?:ING)?\b/, 'number'],
  [/(?:INFO|DEBUG|TRACE)\b/, 'type'],
  DOUBLE_QUOTED,
);

export const mermaid = grammarOf(
  [/%%.*/, 'comment'],
  [
    /^\w[\w-]*(?: [A-Z]{2})?$|(?<=^\s*)(?:subgraph|end|participant|actor|section|title|class|loop|alt|else)\b/,
    'keyword',
  ],
  [/<?[-=.]{2,}>*|->+/, 'type'],
  [/\[[^[\]]*\]/, 'string'],
  DOUBLE_QUOTED,
  NUMBER,
);

/** Each column has a colour, so that the eye can follow it down lines that are not aligned. */
const COLUMN_STYLES = ['property', 'string', 'number', 'keyword', 'type'];

function separatedBy(separator: RegExp): Grammar {
  const field = new RegExp(`^(?:"[^"]*"?|(?!${separator.source})[^"])+`);
  const grammar: StreamParser<{ column: number }> = {
    startState: () => ({ column: 0 }),
    token(stream, state) {
      if (stream.sol()) state.column = 0;
      if (stream.match(field)) return COLUMN_STYLES[state.column % COLUMN_STYLES.length] ?? null;
      stream.next();
      state.column++;
      return null;
    },
  };
  return grammar;
}

export const csv = separatedBy(/[,;]/);
export const tsv = separatedBy(/\t/);
