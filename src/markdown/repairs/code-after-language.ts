import { ONLY_PREFIXES } from '../markers.js';
import type { LineRepair } from './decisions.js';

/** A fence with its language, and the rest of the line. */
const OPENER_AND_REST = /^(`{3,}[a-z][\w+#-]*)(?: +|(?=\{))([^\s`][^`]*)$/i;

/** What documentation tools take after the language, and so is no code. */
const SETTINGS = [
  /^[\w-]+=["'{]/, // title="a.js"
  /^(?:title|file|name|line|start|hl|highlight|lang|id)[\w-]*=/i, // file=a.js
  /^\{(?:[\d\s,-]+|[.#][^}]*|\w+=[^}]*)\}/, // {1,3-4} or {.numbered}
  /^[[(]?[\w@~./\\-]+\.\w+[\])]?(?:\s*$| \{)/, // src/a.js
  /^(?:showLineNumbers|linenums|copy|wrap|live|twoslash|ignore|no_run|[A-Z][a-z]+)\s*$/, // a flag or a title
];

/** What follows a fence's language on its line is the first line of the code, unless it is a setting. */
export const codeAfterLanguage: LineRepair = (line, { ending }) => {
  const at = line.indexOf('```');
  if (at < 0 || ending === 'open') return undefined;
  const prefixes = line.slice(0, at);
  const [, opener, rest] = OPENER_AND_REST.exec(line.slice(at)) ?? [];
  if (!opener || !rest || !ONLY_PREFIXES.test(prefixes)) return undefined;
  return SETTINGS.some((setting) => setting.test(rest)) ? undefined : [prefixes + opener, rest];
};
