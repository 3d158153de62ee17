// A tool's name is written for a model. This turns it into words for a reader.
import type { ToolProps } from '../../src/blocks/definitions/tool.js';
import type { ResolvedStrings } from '../base/strings.js';

/** What MCP clients and model providers put before a tool's own name, such as `mcp__github__` or `functions.`. */
const ROUTING_PREFIX = /^(?:mcp__.+?__|mcp[_.:/-]+|(?:functions|default_api)[.:])(?=.)/i;
const SEPARATORS = /[_.:/-]+/;
/** Between `get` and `HTTP`, and between `HTTP` and `Status`, but not inside the plural `URLs`. */
const CHANGE_OF_CASE = /(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})(?!\p{Lu}s(?!\p{Ll}))/u;
const STARTS_IN_CAPITALS = /^\p{Lu}[\p{Lu}\p{N}]/u;
/** Georgian has capitals, but starts no sentence with one. This property knows that. */
const FIRST_LETTER = /^\p{Changes_When_Titlecased}/u;

/** The abbreviations that are known as such even in a name that is all in one case. */
const ACRONYMS = new Set(
  'ai api aws cpu crm css csv db dns faq gps html http https id ip json mcp ocr pdf pr sku sms sql ui uri url utc uuid xml'.split(
    ' ',
  ),
);

function spelled(word: string, isAllCapitals: boolean): string {
  const lower = word.toLowerCase();
  if (ACRONYMS.has(lower)) return lower.toUpperCase();
  const singular = lower.replace(/s$/, '');
  if (ACRONYMS.has(singular)) return `${singular.toUpperCase()}s`;
  return !isAllCapitals && STARTS_IN_CAPITALS.test(word) ? word : lower;
}

/** "Get forecast" for `get_forecast`, `get-forecast` or `getForecast`. A name with spaces is in words already. */
export function nameInWords(name: string): string {
  if (/\s/.test(name)) return name;
  const ownName = name.replace(ROUTING_PREFIX, '');
  const isAllCapitals = ownName === ownName.toUpperCase();
  const words = ownName
    .split(SEPARATORS)
    .flatMap((piece) => piece.split(CHANGE_OF_CASE))
    .filter(Boolean)
    .map((word) => spelled(word, isAllCapitals));
  return words.join(' ').replace(FIRST_LETTER, (letter) => letter.toUpperCase()) || name;
}

/** The title that the page or the stream has given to a call's tool, if either has. */
export const givenTitleOf = (
  { name, title }: Pick<ToolProps, 'name' | 'title'>,
  strings: ResolvedStrings,
): string | undefined => strings[`tool:${name}`] || title;

/** What a reader is told that a call's tool is. */
export const toolTitleOf = (call: Pick<ToolProps, 'name' | 'title'>, strings: ResolvedStrings): string =>
  givenTitleOf(call, strings) || nameInWords(call.name) || strings.tool;
