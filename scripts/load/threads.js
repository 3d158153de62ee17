// Many users at once, each with the same thread ids, through the chat's own client. Each thread is saved twice, and
// once more from a stale copy, which must be refused.
import { createThreadHandler, memoryThreadStorage, redisThreadStorage, toNodeHandler } from '../../src/server/index.ts';
import { urlStore } from '../../src/threads/url-store.ts';
import { listen } from './listen.js';

const textOf = (user, id, revision) => `${user}·${id}·${revision} 京都🍵 ${'A sentence of an answer. '.repeat(40)}`;

const threadOf = (user, id, revision) => ({
  id: String(id),
  title: `${user}·${id}`,
  updatedAt: new Date(Date.UTC(2026, 0, 1, 0, id, revision)).toISOString(),
  messages: [{ id: 'a', role: 'assistant', parts: [{ type: 'text', text: textOf(user, id, revision) }] }],
  revision,
});

/** How many of a user's threads are listed once, in their place, and hold exactly that user's last save. */
async function runUser(url, user, threadCount) {
  const store = urlStore(url, { headers: { 'x-user': user } });
  const refused = new Set();
  for (let id = 0; id < threadCount; id++) {
    for (const revision of [1, 2]) await store.save(threadOf(user, id, revision));
    const stale = { ...threadOf(user, id, 2), messages: [] };
    await store.save(stale).catch(({ reason }) => reason === 'changed' && refused.add(id));
  }
  const listed = [];
  let cursor;
  do {
    const page = await store.list({ cursor });
    listed.unshift(...page.threads.toReversed());
    cursor = page.next;
  } while (cursor);
  if (listed.length !== threadCount) return 0;
  let intact = 0;
  for (const [id, { title }] of listed.entries()) {
    const { messages } = await store.load(String(id));
    if (refused.has(id) && title === `${user}·${id}` && messages[0]?.parts[0].text === textOf(user, id, 2)) intact++;
  }
  return intact;
}

/** With a `redis` URL the threads go there, under a prefix of their own, and are removed afterwards. */
export async function measureThreads({ users, threads, redis }) {
  const client = redis && (await (await import('redis')).createClient({ url: redis }).connect());
  const storage = client
    ? redisThreadStorage(client, { keyPrefix: `outkit-load-${Date.now()}` })
    : memoryThreadStorage();
  const handler = createThreadHandler({ user: ({ headers }) => headers.get('x-user'), storage, pageSize: 20 });
  const server = await listen(toNodeHandler(handler));
  const names = Array.from({ length: users }, (_, index) => `user-${index}`);
  const start = performance.now();
  const counts = await Promise.all(names.map((user) => runUser(server.url, user, threads)));
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const intact = counts.reduce((sum, count) => sum + count);
  console.log(`threads in ${client ? 'Redis' : 'memory'}: ${users} users at once, ${intact} intact, ${seconds} s`);
  if (intact !== users * threads) process.exitCode = 1;
  server.close();
  for (const user of names)
    await Promise.all(Array.from({ length: threads }, (_, id) => storage.remove(user, `${id}`)));
  client?.destroy();
}
