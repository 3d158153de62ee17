// IndexedDB, as promises. Every record is keyed by `[vault, id]`.
import { DATABASE_NAME } from '../chat/entry.js';
import { browserStorageError, StorageError } from '../chat/storage-error.js';

const VERSION = 1;

/** A list reads `summaries` alone, and a search `texts` too, so that neither has to read any attachment. */
const TABLES = ['summaries', 'texts', 'threads'] as const;

export type Tables = Record<(typeof TABLES)[number], IDBObjectStore>;

let connection: Promise<IDBDatabase> | undefined;

export function resultOf<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function connect(): Promise<IDBDatabase> {
  const request = indexedDB.open(DATABASE_NAME, VERSION);
  request.onupgradeneeded = () => TABLES.forEach((name) => request.result.createObjectStore(name));
  const database = await resultOf(request);
  // An open connection would hold up a newer release in another tab, or a page that deletes the database.
  const disconnect = (): void => {
    database.close();
    connection = undefined;
  };
  database.onversionchange = disconnect;
  database.onclose = disconnect;
  return database;
}

/** All share one connection. If it cannot be made, the next use tries again. */
function connected(): Promise<IDBDatabase> {
  connection ??= connect().catch((error) => {
    connection = undefined;
    throw error;
  });
  return connection;
}

/** The keys of all records in a vault. An array sorts after every string. */
export const keysOf = (vault: string): IDBKeyRange => IDBKeyRange.bound([vault], [vault, []]);

/** Does `work` wholly or not at all, and resolves once that is on disk. Rejects with a `StorageError`. */
export async function transact<Result>(
  mode: IDBTransactionMode,
  work: (tables: Tables) => Promise<Result> | Result,
): Promise<Result> {
  try {
    const database = await connected();
    const transaction = database.transaction(TABLES, mode);
    const ending = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    const table = (name: keyof Tables): IDBObjectStore => transaction.objectStore(name);
    const doWork = async (): Promise<Result> => {
      try {
        return await work({ summaries: table('summaries'), texts: table('texts'), threads: table('threads') });
      } catch (error) {
        if (!transaction.error) transaction.abort();
        throw error;
      }
    };
    const [result] = await Promise.all([doWork(), ending]);
    return result;
  } catch (cause) {
    throw Object(cause).name === 'VersionError' ? new StorageError('newer', { cause }) : browserStorageError(cause);
  }
}
