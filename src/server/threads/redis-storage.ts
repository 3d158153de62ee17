// For each user, Redis holds one sorted set that gives the order, and one hash for each field, keyed by thread id.
import { positionOf, type ThreadSummary } from '../../threads/thread.js';
import type { ListOptions, ThreadStorage } from './storage.js';

/** A connected client of the `redis` package. */
export interface RedisCommands {
  sendCommand(command: string[]): Promise<unknown>;
}

/** What `redisThreadStorage` takes. */
export interface RedisStorageOptions {
  /** Keeps applications on one Redis apart; `outkit` by default. */
  keyPrefix?: string;
}

/** In this order they are the `KEYS` of both scripts. */
const KEYS = ['order', 'position', 'revision', 'title', 'words', 'json'] as const;

/** A search reads this many threads at a time. */
const SEARCH_BATCH = 100;

/** Its arguments are the id, and then the value for each hash. Redis runs a script in one step. */
const SAVE = `
  if tonumber(redis.call('HGET', KEYS[3], ARGV[1]) or 0) ~= tonumber(ARGV[3]) - 1 then return 0 end
  local old = redis.call('HGET', KEYS[2], ARGV[1])
  redis.call('ZADD', KEYS[1], 0, ARGV[2])
  if old and old ~= ARGV[2] then redis.call('ZREM', KEYS[1], old) end
  for at = 2, #KEYS do redis.call('HSET', KEYS[at], ARGV[1], ARGV[at]) end
  return 1`;

const REMOVE = `
  local old = redis.call('HGET', KEYS[2], ARGV[1])
  if old then redis.call('ZREM', KEYS[1], old) end
  for at = 2, #KEYS do redis.call('HDEL', KEYS[at], ARGV[1]) end`;

const asList = (reply: unknown): unknown[] => (Array.isArray(reply) ? reply : []);

function partsOf(position: string): Omit<ThreadSummary, 'title'> {
  const space = position.indexOf(' ');
  return { id: position.slice(space + 1), updatedAt: position.slice(0, space) };
}

/** Makes a storage that keeps threads in Redis, where several servers can share them. */
export function redisThreadStorage(
  client: RedisCommands,
  { keyPrefix = 'outkit' }: RedisStorageOptions = {},
): ThreadStorage {
  // Only ioredis has `defineCommand`, and its `sendCommand` takes other arguments.
  if (typeof client?.sendCommand !== 'function' || 'defineCommand' in client) {
    throw new TypeError('redisThreadStorage takes a connected client of the "redis" package.');
  }
  const send = (...command: string[]): Promise<unknown> => client.sendCommand(command);
  // The escaping keeps a user's name from reaching into another's keys.
  const keyOf = (user: string, name: (typeof KEYS)[number]): string =>
    `${keyPrefix}:threads:{${encodeURIComponent(user)}}:${name}`;
  const runScript = (script: string, user: string, ...values: string[]): Promise<unknown> =>
    send('EVAL', script, String(KEYS.length), ...KEYS.map((name) => keyOf(user, name)), ...values);

  async function list(user: string, { after, query, limit }: ListOptions): Promise<ThreadSummary[]> {
    const found: ThreadSummary[] = [];
    const batch = String(query ? SEARCH_BATCH : limit);
    let bound = after ? `(${positionOf(after)}` : '+';
    while (found.length < limit) {
      const positions = asList(await send('ZREVRANGEBYLEX', keyOf(user, 'order'), bound, '-', 'LIMIT', '0', batch));
      if (!positions.length) break;
      const threads = positions.map((position) => partsOf(String(position)));
      const ids = threads.map(({ id }) => id);
      const read = async (name: 'title' | 'words'): Promise<unknown[]> =>
        asList(await send('HMGET', keyOf(user, name), ...ids));
      const [titles, words] = await Promise.all([read('title'), query ? read('words') : []]);
      for (const [index, thread] of threads.entries()) {
        const title = titles[index];
        // A thread that has just been deleted has no title.
        if (typeof title === 'string' && String(words[index] ?? '').includes(query)) found.push({ ...thread, title });
      }
      bound = `(${String(positions.at(-1))}`;
    }
    return found.slice(0, limit);
  }

  return {
    list,
    async load(user, id) {
      const json = await send('HGET', keyOf(user, 'json'), id);
      return typeof json === 'string' ? json : undefined;
    },
    async save(user, record) {
      const { id, revision, title, words, json } = record;
      return (await runScript(SAVE, user, id, positionOf(record), String(revision), title, words, json)) === 1;
    },
    remove: (user, id) => runScript(REMOVE, user, id),
    count: async (user) => Number(await send('ZCARD', keyOf(user, 'order'))),
  };
}
