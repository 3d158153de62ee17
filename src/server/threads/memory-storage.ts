import { newestFirst, positionOf } from '../../threads/thread.js';
import type { ThreadRecord, ThreadStorage } from './storage.js';

/** Makes a storage for trials, whose threads are gone when the process ends. */
export function memoryThreadStorage(): ThreadStorage {
  const byUser = new Map<string, Map<string, ThreadRecord>>();
  return {
    async list(user, { after, query, limit }) {
      const isWanted = (record: ThreadRecord): boolean =>
        (!after || positionOf(record) < positionOf(after)) && record.words.includes(query);
      return [...(byUser.get(user)?.values() ?? [])].filter(isWanted).sort(newestFirst).slice(0, limit);
    },
    load: async (user, id) => byUser.get(user)?.get(id)?.json,
    async save(user, record) {
      const records = byUser.get(user) ?? new Map<string, ThreadRecord>();
      if ((records.get(record.id)?.revision ?? 0) !== record.revision - 1) return false;
      byUser.set(user, records.set(record.id, record));
      return true;
    },
    remove: async (user, id) => byUser.get(user)?.delete(id),
    count: async (user) => byUser.get(user)?.size ?? 0,
  };
}
