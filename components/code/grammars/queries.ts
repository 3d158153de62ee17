// Small grammars for the languages of reports and dashboards.
import { DOUBLE_QUOTED, grammarOf, HASH_COMMENT, LITERALS, NUMBER, SLASH_COMMENTS, words } from './rules.js';

/** Kusto and Splunk, where an operator follows each pipe. */
export const pipeline = grammarOf(
  ...SLASH_COMMENTS,
  [/(?<=\|\s*)[\w-]+/, 'keyword'],
  words('keyword', 'and as asc between by contains desc has in let not on or', 'i'),
  ...LITERALS,
);

export const promql = grammarOf(
  HASH_COMMENT,
  words('keyword', 'and by group_left group_right ignoring offset on or unless without'),
  [/\d+(?:ms|[smhdwy])\b/, 'number'],
  [/\w+(?=\s*[=!]~?=?")/, 'attribute'],
  ...LITERALS,
);

/** Formulas of Excel, DAX and Power Query. */
export const formula = grammarOf(
  ...SLASH_COMMENTS,
  DOUBLE_QUOTED,
  [/[\w.]+(?=\s*\()/, 'variable.function'],
  [/'[^']*'|\[[^\]]*\]|\$?[A-Z]{1,3}\$?\d+\b/, 'attribute'],
  words('keyword', 'define each else evaluate if in let return then var', 'i'),
  words('atom', 'true false', 'i'),
  NUMBER,
);

export const sas = grammarOf(
  [/(?<=^\s*)\*/, 'comment', ';'],
  [/\/\*/, 'comment', '*/'],
  [/[%&]\w+/, 'meta'],
  [/(?<=(?:^|;)\s*)[a-z]\w*\b(?!\s*=)/i, 'keyword'],
  words('keyword', 'and do else not or then to', 'i'),
  ...LITERALS,
);
