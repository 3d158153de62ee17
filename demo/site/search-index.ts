import { DEMOS } from '../pages.ts';
import type { Entry } from '../shell/ranking.ts';
import type { Article } from './manual.ts';
import { plainText, sectionsOf } from './outline.ts';
import { pageOf } from './paths.ts';

function entriesOf({ source, markdown, name }: Article): Entry[] {
  return sectionsOf(markdown).map(({ id, depth, heading, tokens }) => ({
    path: pageOf(source) + (depth > 1 ? `#${id}` : ''),
    page: name,
    heading: depth > 1 ? heading : '',
    text: plainText(tokens.slice(1)).trim(),
  }));
}

/** One entry for each section of the manual. A block's page repeats the reference, so it has one entry in all. */
export function searchIndex(manual: Article[], blocks: Article[]): Entry[] {
  return [
    ...manual.flatMap(entriesOf),
    ...blocks.map(({ source, name, description }) => ({
      path: pageOf(source),
      page: `${name} block`,
      heading: '',
      text: description,
    })),
    ...DEMOS.map(({ path, name, description }) => ({ path, page: `${name} demo`, heading: '', text: description })),
  ];
}
