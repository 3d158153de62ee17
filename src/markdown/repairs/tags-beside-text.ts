import { isInCodeSpan, ONLY_PREFIXES, ONLY_QUOTE_MARKERS } from '../markers.js';
import type { LineRepair } from './decisions.js';

/** `<details>` counts only before a summary or the end of the line, since prose may name the tag. */
const OPENER = /<details(?: [^<>]{0,99})?>(?=\s*(?:<summary|$))/i;
const ANY_TAG = new RegExp(`${OPENER.source}|<summary(?: [^<>]{0,99})?>|</(?:details|summary)>`, 'i');
/** At the end of the line: the start of any such tag, or a `<details>` that is not yet known to count. */
const HALF_TAG = /(?:<details(?: [^<>]{0,99})?>\s*)?<\/?([a-z]{0,7})(?: [^<>]{0,99})?$|<details(?: [^<>]{0,99})?>\s*$/i;

function withoutHalfTag(line: string): string {
  const half = HALF_TAG.exec(line);
  if (!half) return line;
  const name = half[1]?.toLowerCase() ?? 'details';
  const hasSpace = half[1] !== undefined && half[0].slice(half[0].lastIndexOf('<')).includes(' ');
  const fits = (tag: string): boolean => (hasSpace ? tag === name : tag.startsWith(name));
  return fits('details') || fits('summary') ? line.slice(0, half.index) : line;
}

/** The tags of a disclosure work wherever they stand on a line: each is put on a line of its own. */
export const tagsBesideText: LineRepair = (typed, { ending, isInDisclosure }) => {
  if (!typed.includes('<') || typed.trimStart().startsWith('|')) return undefined;
  const line = ending === 'whole' ? typed : withoutHalfTag(typed);
  const tag = (isInDisclosure ? ANY_TAG : OPENER).exec(line);
  const before = line.slice(0, tag?.index);
  if (tag && !isInCodeSpan(before)) {
    const startsLine = (tag[0].startsWith('</') ? ONLY_QUOTE_MARKERS : ONLY_PREFIXES).test(before);
    const cut = startsLine ? tag.index + tag[0].length : tag.index;
    const next = line.slice(cut).trimStart();
    if (next) return [line.slice(0, cut).trimEnd(), next];
  }
  return line === typed ? undefined : [line];
};
