// Checks what a request names or sends. Each fault is a `Refusal`.
import type { Props } from '../../core/types.js';
import { MAX_TITLE_LENGTH, readThread, searchedTextOf, searchForm, type CheckedThread } from '../../threads/thread.js';
import { Refusal } from '../http/refusal.js';
import type { ListOptions, ThreadRecord } from './storage.js';

const MAX_ID_LENGTH = 200;
const MAX_QUERY_LENGTH = 200;
/** The largest number that a database's integer column holds. */
const MAX_REVISION = 2 ** 31 - 1;

/** Control characters and half surrogate pairs, which databases refuse or change. */
const UNSTORABLE = /[\p{Cc}\p{Cs}]/gu;
/** A date as `toISOString` writes it, for the years in which its text sorts as time does. */
const DATE = /^[1-9]\d{3}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

export const isStorable = (text: string): boolean => text.search(UNSTORABLE) < 0;

const storable = (text: string): string => text.replace(UNSTORABLE, ' ');

export function checkedId(id: string | null): string {
  if (id && id.length <= MAX_ID_LENGTH && isStorable(id)) return id;
  throw new Refusal(422, `"id" must have 1 to ${MAX_ID_LENGTH} characters, and no control character.`);
}

/** A cursor is the date and the id of the last thread on the page before. */
function readCursor(cursor: string): ListOptions['after'] {
  const [updatedAt = '', ...rest] = cursor.split(' ');
  const isDate = DATE.test(updatedAt) && new Date(updatedAt).toJSON() === updatedAt;
  if (!isDate || !rest.length) throw new Refusal(422, '"cursor" must be the "next" of an earlier page.');
  return { updatedAt, id: checkedId(rest.join(' ')) };
}

export function readListOptions(search: URLSearchParams): Omit<ListOptions, 'limit'> {
  const query = search.get('query') ?? '';
  const cursor = search.get('cursor');
  if (query.length > MAX_QUERY_LENGTH) throw new Refusal(422, `"query" is over ${MAX_QUERY_LENGTH} characters.`);
  return { query: searchForm(storable(query)), after: cursor ? readCursor(cursor) : undefined };
}

function checkedThread(body: Props): CheckedThread {
  try {
    return readThread(body);
  } catch (error) {
    throw new Refusal(422, error instanceof TypeError ? error.message : 'The messages are nested too deeply.');
  }
}

export function readRecord(body: Props): ThreadRecord {
  const thread = checkedThread(body);
  const { id, updatedAt, revision = 1 } = thread;
  const title = storable(thread.title);
  if (title.length > MAX_TITLE_LENGTH) throw new Refusal(422, `"title" is over ${MAX_TITLE_LENGTH} characters.`);
  if (!DATE.test(updatedAt)) throw new Refusal(422, '"updatedAt" must lie in the years 1000 to 9999.');
  if (revision < 1 || revision > MAX_REVISION) throw new Refusal(422, '"revision" must be a whole number from 1.');
  const json = JSON.stringify({ ...thread, title, revision });
  return { id: checkedId(id), title, updatedAt, revision, words: storable(searchedTextOf(thread)), json };
}
