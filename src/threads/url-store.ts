import type { EndpointOptions } from '../chat/endpoint.js';
import { StorageError } from '../chat/storage-error.js';
import { OutkitError } from '../core/errors.js';
import { fetchJson, type JsonRequest } from '../transport/fetch-json.js';
import { asRecord, asRecords } from '../protocols/fields.js';
import { OWNER_HEADER, readSummary, readThread, type ThreadStore } from './thread.js';

const NOT_FOUND = 404;
const CONFLICT = 409;
/** A server that is silent for this long has failed, and the save is tried again. */
const IDLE_TIMEOUT_MS = 30_000;

const hasStatus = (error: unknown, status: number): boolean => error instanceof OutkitError && error.status === status;

/** The store that `createThreadHandler` serves at `url`. `options` is read for each request. */
export function urlStore(url: string, options: Pick<EndpointOptions, 'headers' | 'credentials'>): ThreadStore {
  // A cookie is shared by all tabs. If another user signs in elsewhere, this tab must not save into their account.
  let owner: string | undefined;
  const onHeaders = (headers: Headers): void => {
    owner ??= headers.get(OWNER_HEADER) ?? undefined;
  };

  function send(query: Record<string, string | undefined>, init?: JsonRequest): Promise<unknown> {
    const search = new URLSearchParams();
    for (const [name, value] of Object.entries({ ...query, owner })) if (value) search.set(name, value);
    const target = search.size ? `${url}${url.includes('?') ? '&' : '?'}${search}` : url;
    const { headers, credentials } = options;
    return fetchJson(target, {
      headers,
      credentials,
      idleTimeout: IDLE_TIMEOUT_MS,
      cache: 'no-store',
      onHeaders,
      ...init,
    });
  }

  return {
    async list({ cursor, query }) {
      const { threads, next } = asRecord(await send({ cursor, query }));
      if (!Array.isArray(threads)) throw new TypeError(`${url} did not answer with a list of threads.`);
      return { threads: asRecords(threads).map(readSummary), next: typeof next === 'string' ? next : undefined };
    },
    async load(id) {
      try {
        return readThread(await send({ id }));
      } catch (error) {
        if (!hasStatus(error, NOT_FOUND)) throw error;
      }
    },
    async save(thread) {
      try {
        // A login page also answers with 200, and must not count as a save.
        if (!(await send({}, { body: { ...thread } }))) throw new TypeError(`${url} did not confirm the save.`);
      } catch (cause) {
        throw hasStatus(cause, CONFLICT) ? new StorageError('changed', { cause }) : cause;
      }
    },
    remove: (id) => send({ id }, { method: 'DELETE' }),
  };
}
