import type { RedisClients } from './clients.js';

const SWEEP_INTERVAL_MS = 60_000;

/** As much of Redis as resuming needs, within one process. Writing drops expired keys, so no timer is needed. */
export function createMemoryClients(): RedisClients {
  const entries = new Map<string, { value: string; expiry: number }>();
  const listeners = new Map<string, (message: string) => void>();
  let nextSweep = 0;

  function sweep(now: number): void {
    nextSweep = now + SWEEP_INTERVAL_MS;
    for (const [key, { expiry }] of entries) if (expiry <= now) entries.delete(key);
  }

  return {
    publisher: {
      async get(key) {
        const entry = entries.get(key);
        return entry && entry.expiry > Date.now() ? entry.value : null;
      },
      async set(key, value, { EX: seconds = Infinity } = {}) {
        const now = Date.now();
        if (now >= nextSweep) sweep(now);
        entries.set(key, { value, expiry: now + seconds * 1000 });
      },
      publish: async (channel, message) => listeners.get(channel)?.(message),
    },
    subscriber: {
      subscribe: async (channel, listener) => listeners.set(channel, listener),
      unsubscribe: async (channel) => listeners.delete(channel),
    },
  };
}
