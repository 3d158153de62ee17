import { unescape } from './escapes.js';
import { capturedBy } from './scan.js';

export interface FenceInfo {
  language?: string;
  filename?: string;
}

/** The first word, and what follows it after a colon or a space. */
const WORD_AND_REST = /^([^\s:]*):?\s*(.*)/;
const EXTENSION = /\w\.(\w+)$/;
/** `title=`, `file=` or `filename=`, with a value in either kind of quotes or in none. */
const FILENAME_ATTRIBUTE = /\b(?:title|file(?:name)?)=(?:"([^"]*)"|'([^']*)'|(\S+))/;
const BARE_FILENAME = /^[^\s={]+\.\w+$/;

function filenameIn(word: string, rest: string): string | undefined {
  const attribute = FILENAME_ATTRIBUTE.exec(rest);
  const named = attribute && capturedBy(attribute);
  if (named) return named;
  if (EXTENSION.test(word)) return word;
  return BARE_FILENAME.test(rest) ? rest : undefined;
}

/** Reads what follows a fence: `ts`, `ts title="a.ts"`, `ts:src/a.ts`, `ts a.ts` or `a.ts`. */
export function parseFenceInfo(info: string): FenceInfo {
  const [, word = '', rest = ''] = WORD_AND_REST.exec(unescape(info)) ?? [];
  const parsed: FenceInfo = {};
  if (word) parsed.language = EXTENSION.exec(word)?.[1] ?? word;
  const filename = filenameIn(word, rest);
  if (filename) parsed.filename = filename;
  return parsed;
}
