// Conversations in IndexedDB. They can be reached only through the vault that the storage key's entry names.
import { parseEntry, useLocalStorage } from '../chat/entry.js';
import { StorageError } from '../chat/storage-error.js';
import { keysOf, resultOf, transact } from './database.js';
import type { KeyEntry } from './key-entry.js';
import {
  newestFirst,
  positionOf,
  readThread,
  searchedTextOf,
  searchForm,
  type ThreadStore,
  type ThreadSummary,
} from './thread.js';

const PAGE_SIZE = 50;

interface StoredSummary extends ThreadSummary {
  storageKey: string;
  vault: string;
  revision?: number;
}

export function browserStore(entry: KeyEntry): ThreadStore {
  return {
    async list({ cursor, query = '' }) {
      const { vault } = entry;
      if (!vault) return { threads: [] };
      const words = searchForm(query);
      const [summaries, texts] = await transact('readonly', (tables) =>
        Promise.all([
          resultOf<StoredSummary[]>(tables.summaries.getAll(keysOf(vault))),
          words ? resultOf<string[]>(tables.texts.getAll(keysOf(vault))) : undefined,
        ]),
      );
      // Both tables have the same keys, and so the same order.
      const found = summaries.filter((_, index) => !texts || texts[index]?.includes(words));
      const rest = found.filter((summary) => !cursor || positionOf(summary) < cursor).sort(newestFirst);
      const threads = rest.slice(0, PAGE_SIZE);
      const last = threads.at(-1);
      return { threads, next: last && rest.length > PAGE_SIZE ? positionOf(last) : undefined };
    },
    async load(id) {
      const { vault } = entry;
      return vault ? transact('readonly', ({ threads }) => resultOf(threads.get([vault, id]))) : undefined;
    },
    async save(thread) {
      const vault = entry.claimVault();
      const { id, title, updatedAt, revision = 1 } = thread;
      const summary: StoredSummary = { storageKey: entry.key, vault, id, title, updatedAt, revision };
      const text = searchedTextOf(readThread(thread));
      await transact('readwrite', async ({ summaries, texts, threads }) => {
        const key = [vault, id];
        const stored = await resultOf<StoredSummary | undefined>(summaries.get(key));
        if ((stored?.revision ?? 0) !== revision - 1) throw new StorageError('changed');
        summaries.put(summary, key);
        texts.put(text, key);
        threads.put(thread, key);
      });
    },
    async remove(id) {
      const { vault } = entry;
      if (!vault) return;
      await transact('readwrite', (tables) => Object.values(tables).forEach((table) => table.delete([vault, id])));
    },
  };
}

function isAbandoned({ storageKey, vault }: StoredSummary): boolean {
  try {
    const text = useLocalStorage((storage) => storage.getItem(storageKey));
    return text === null || parseEntry(text).vault !== vault;
  } catch {
    // An entry that cannot be read may still name it.
    return false;
  }
}

/** Deletes every vault that no entry names any more, under whichever key it was. */
export async function deleteAbandonedVaults(): Promise<void> {
  await transact('readwrite', async (tables) => {
    const summaries = await resultOf<StoredSummary[]>(tables.summaries.getAll());
    const oneOfEach = new Map(summaries.map((summary) => [summary.vault, summary]));
    for (const { vault } of [...oneOfEach.values()].filter(isAbandoned)) {
      for (const table of Object.values(tables)) table.delete(keysOf(vault));
    }
  });
}
