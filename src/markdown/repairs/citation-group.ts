import type { Reader } from '../inline-state.js';
import type { InlineNode } from '../nodes.js';
import { repairs } from './index.js';

/** Numbers and ranges in either kind of brackets. Before a parenthesis, square brackets may hold a link's text. */
const GROUP = /\[\d{1,3}(?: ?[,;，、–-] ?\d{1,3}){1,20}\](?!\()|【\d{1,3}(?: ?[,;，、–-] ?\d{1,3}){0,20}】/y;
const NUMBER_OR_RANGE = /(\d+)(?: ?[–-] ?(\d+))?/g;
const MAX_RANGE_LENGTH = 10;

/** The numbers that a group names, or none if a range in it runs backwards or is too long. */
function numbersIn(group: string): number[] {
  const numbers: number[] = [];
  for (const [, from, to = from] of group.matchAll(NUMBER_OR_RANGE)) {
    const length = Number(to) - Number(from) + 1;
    if (length < 1 || length > MAX_RANGE_LENGTH) return [];
    numbers.push(...Array.from({ length }, (_, offset) => Number(from) + offset));
  }
  return numbers;
}

/** `[1, 3]`, `[1-3]` and `【2】` are citations, as `[2]` is, if the answer has a source for every number. */
export const citationGroup: Reader = (state) => {
  const { source, at, references } = state;
  const group = state.brackets.length > 0 ? undefined : state.match(GROUP)?.[0];
  if (!group) return undefined;
  const end = at + group.length;
  const links: InlineNode[] = [];
  for (const number of numbersIn(group).map(String)) {
    const target = references.link?.(number);
    if (!target) return undefined;
    links.push({ type: 'link', target, citation: true, children: [number] });
  }
  if (links.length === 0 || !repairs.isCitation(true, { source, start: at, end })) return undefined;
  state.tokens.push(...links);
  return { value: '', end };
};
