import { DEMOS } from '../pages.ts';
import type { Entry } from '../shell/ranking.ts';
import type { Article } from './manual.ts';
import { definedName, plainText, sectionsOf } from './outline.ts';
import { pageOf } from './paths.ts';

function sectionEntries({ source, markdown, name, description }: Article): Entry[] {
  const path = pageOf(source);
  return sectionsOf(markdown).flatMap(({ id, depth, heading, tokens, definitions }): Entry[] => {
    const text = plainText(tokens.slice(1)).trim();
    const section =
      depth > 1
        ? { path: `${path}#${id}`, page: name, heading, text }
        : { path, page: name, heading: '', text: text.startsWith(description) ? text : `${description} ${text}` };
    const rows = [...definitions].map(([row, rowId]) => ({
      path: `${path}#${rowId}`,
      page: depth > 1 ? `${name} › ${heading}` : name,
      heading: definedName(row) ?? '',
      text: plainText(row.at(-1)?.tokens ?? []),
      isRow: true,
    }));
    return [section, ...rows];
  });
}

/** Many elements share a property, and its row is found once. */
function withoutRepeats(entries: Entry[]): Entry[] {
  const seen = new Set<string>();
  return entries.filter(({ isRow, heading, text }) => {
    const key = `${heading} ${text}`;
    const isRepeat = isRow && seen.has(key);
    seen.add(key);
    return !isRepeat;
  });
}

/** An entry for each section and each defined name. A block's page repeats the reference, so it has one in all. */
export function searchIndex(manual: Article[], blocks: Article[]): Entry[] {
  return [
    ...withoutRepeats(manual.flatMap(sectionEntries)),
    ...blocks.map(({ source, name, description }) => ({
      path: pageOf(source),
      page: 'Every block',
      heading: name,
      text: description,
    })),
    ...DEMOS.map(({ path, name, description }) => ({ path, page: `${name} demo`, heading: '', text: description })),
  ];
}
