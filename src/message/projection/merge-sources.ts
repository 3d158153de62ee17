// An answer may have two lists of sources: the one that its protocol gave, and one that the model wrote at its end.
import type { Source } from '../../blocks/definitions/sources.js';

/** Addresses that differ only in an anchor or in tracking parameters lead to the same page. */
const NOISE = /#(?![/!]).*$|[?&]utm_\w+=[^&#]*/g;

/** What two namings of one source have in common. */
export const keyOfSource = ({ url, title }: Source): string => url.replace(NOISE, '').replace(/\/$/, '') || title;

/** A source in the model's words, with what only the protocol knows of it. */
const inWordsOf = (written: Source, given: Source | undefined): Source => ({
  ...given,
  title: written.title || (given?.title ?? ''),
  url: written.url || (given?.url ?? ''),
});

/** Each source once. Those of the list that `leads` keep their numbers, and the others follow them. */
export function mergeSources(written: Source[], given: Source[], leads: 'written' | 'given'): Source[] {
  const givenByKey = new Map<string, Source>();
  for (const source of given.toReversed()) givenByKey.set(source.title, source).set(keyOfSource(source), source);
  const mergedFor = new Map<Source, Source>();
  const merged = written.map((entry) => {
    const found = givenByKey.get(keyOfSource(entry));
    const match = found && !mergedFor.has(found) ? found : undefined;
    const source = inWordsOf(entry, match);
    if (match) mergedFor.set(match, source);
    return source;
  });
  const completed = given.map((source) => mergedFor.get(source) ?? source);
  return [...new Set(leads === 'written' ? [...merged, ...completed] : [...completed, ...merged])];
}
