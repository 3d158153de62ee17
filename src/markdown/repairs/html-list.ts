import type { InlineState, Reader } from '../inline-state.js';
import { MAX_NESTING } from '../inline-tokens.js';

/** A list counts only with its first item, since prose may name the tag. */
const LIST_START = /<([uo])l(?: [^<>]{0,99})?>\s*(?=<li[ >])/iy;
/** Captures the name of a tag inside a list. */
const INNER_TAG = /<(\/?li|\/[uo]l)(?: [^<>]{0,99})?>\s*/iy;
const HALF_START = /<(?:[uo]|[uo]l(?: [^<>]{0,99})?(?:>\s*(?:<(?:li?)?)?)?)$/iy;
const HALF_INNER_TAG = /<\/?(?:l|li(?: [^<>]{0,99})?|[uo]l?)$/iy;
const NESTED_INDENT = '\u2003';

/** Ends the line, unless nothing stands on it yet. */
function breakLine(state: InlineState): void {
  const { tokens } = state;
  const text = state.popText(Infinity).trimEnd();
  if (text) tokens.push(text);
  const last = tokens.at(-1);
  if (last && (typeof last === 'string' || last.type !== 'break')) tokens.push({ type: 'break' });
}

function nextMarker(lists: InlineState['lists']): string {
  const lastNumber = lists.pop();
  const indentation = NESTED_INDENT.repeat(lists.length);
  lists.push(lastNumber === undefined ? undefined : lastNumber + 1);
  return lastNumber === undefined ? `${indentation}• ` : `${indentation}${lastNumber + 1}. `;
}

/** `<ul>` and `<ol>`, which models use in a table's cell, give a line with a bullet or a number for each item. */
export const htmlList: Reader = (state) => {
  const { lists, at } = state;
  const [start, kind] = state.match(LIST_START) ?? [];
  if (start && lists.length < MAX_NESTING) {
    lists.push(kind?.toLowerCase() === 'o' ? 0 : undefined);
    return { value: '', end: at + start.length };
  }
  if (lists.length === 0) return state.holdBackIf(HALF_START);
  const [tag, name] = state.match(INNER_TAG) ?? [];
  if (!tag || !name) return state.holdBackIf(HALF_START) ?? state.holdBackIf(HALF_INNER_TAG);
  const end = at + tag.length;
  if (!name.startsWith('/')) {
    breakLine(state);
    return { value: nextMarker(lists), end };
  }
  if (name.toLowerCase() !== '/li') lists.pop();
  if (lists.length === 0 && end < state.source.length) breakLine(state);
  return { value: '', end };
};
