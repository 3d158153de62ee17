// What `createThreadHandler` does with any storage.
import assert from 'node:assert/strict';
import { createThreadHandler } from '../../../../src/server/index.ts';

export const threadOf = (id, fields = {}) => ({
  id,
  title: `About ${id}`,
  updatedAt: '2026-03-01T10:00:00.000Z',
  messages: [{ id: 'q', role: 'user', parts: [{ type: 'text', text: `Question of ${id}` }] }],
  revision: 1,
  ...fields,
});

export const userOf = (request) => decodeURIComponent(request.headers.get('x-user') ?? '');

/** Calls `handler` as one user. */
export function clientOf(handler, user) {
  const send = (method, query, body) =>
    handler(
      new Request(`http://localhost/threads?${new URLSearchParams(query)}`, {
        method,
        headers: { 'x-user': encodeURIComponent(user) },
        body: JSON.stringify(body),
      }),
    );
  const list = async (query = {}) => (await send('GET', query)).json();
  return {
    send,
    list,
    ids: async (query) => (await list(query)).threads.map(({ id }) => id),
    load: async (id) => (await send('GET', { id })).json(),
    save: async (thread) => (await send('POST', {}, thread)).status,
    remove: async (id) => (await send('DELETE', { id })).status,
  };
}

export async function testStorage(t, storage) {
  const handler = createThreadHandler({ user: userOf, storage, pageSize: 4, maxThreads: 150 });
  const as = (user) => clientOf(handler, user);

  await t.test('a thread comes back as it was saved', async () => {
    const messages = [{ id: 'q', role: 'user', parts: [{ type: 'text', text: 'Grüße\u0000 🍵 \ud800' }] }];
    const thread = threadOf('京都 1', { messages, draft: 'And then' });
    assert.equal(await as('whole').save(thread), 200);
    assert.deepEqual(await as('whole').load(thread.id), thread);
  });

  await t.test('a list has no messages', async () => {
    await as('brief').save(threadOf('a'));
    assert.deepEqual(await as('brief').list(), {
      threads: [{ id: 'a', title: 'About a', updatedAt: '2026-03-01T10:00:00.000Z' }],
    });
  });

  await t.test('no id leads to another user’s thread', async () => {
    await as('ann').save(threadOf('secret'));
    for (const user of ['bob', 'an', 'ann}:json', 'ann ', 'ANN', '%', "' or 1=1 --"]) {
      for (const id of ['secret', 'n:secret', '../ann/secret', '*', '%', '__proto__']) {
        assert.equal((await as(user).send('GET', { id })).status, 404);
        assert.equal(await as(user).save(threadOf(id, { revision: 2 })), 409);
        assert.equal(await as(user).save(threadOf(id, { title: 'Mine', user: 'ann' })), 200);
        assert.equal(await as(user).remove(id), 204);
      }
      assert.deepEqual(await as(user).ids({ query: 'secret' }), []);
    }
    assert.deepEqual(await as('ann').load('secret'), threadOf('secret'));
    assert.deepEqual(await as('ann').ids(), ['secret']);
  });

  await t.test('of ten saves from one revision, one is taken', async () => {
    for (const revision of [1, 2]) {
      const saves = Array.from({ length: 10 }, (_, tab) => threadOf('a', { revision, title: `Tab ${tab}` }));
      const statuses = await Promise.all(saves.map(as('racing').save));
      assert.deepEqual(statuses.toSorted(), [200, ...Array(9).fill(409)]);
      assert.equal((await as('racing').load('a')).title, `Tab ${statuses.indexOf(200)}`);
    }
  });

  await t.test('pages hold each thread once, the newest first, also when one is deleted between them', async () => {
    const client = as('paging');
    const ids = Array.from({ length: 11 }, (_, index) => `t ${String(index).padStart(2, '0')}`);
    for (const [index, id] of ids.entries()) {
      await client.save(threadOf(id, { updatedAt: `2026-03-0${1 + Math.floor(index / 3)}T12:00:00+02:00` }));
    }
    const seen = [];
    let page = { next: '' };
    while (page.next !== undefined) {
      page = await client.list({ cursor: page.next });
      seen.push(...page.threads.map(({ id }) => id));
      await client.remove(seen.at(-1));
    }
    assert.deepEqual(seen, ids.toReversed());
  });

  await t.test('a thread that is saved again moves to the top', async () => {
    const client = as('moving');
    for (const id of ['a', 'b']) await client.save(threadOf(id));
    await client.save(threadOf('a', { revision: 2, updatedAt: '2026-04-01' }));
    assert.deepEqual(await client.ids(), ['a', 'b']);
  });

  await t.test('a search finds words in titles and messages, whatever their case or accents', async () => {
    const client = as('searching');
    await client.save(threadOf('old', { title: 'Café in Zürich, 100%', updatedAt: '2020-01-01' }));
    await Promise.all(Array.from({ length: 149 }, (_, index) => client.save(threadOf(`n${index}`))));
    for (const query of ['CAFE  in zur', 'question of old', '%'])
      assert.deepEqual(await client.ids({ query }), ['old']);
    assert.deepEqual(await client.ids({ query: '_' }), []);
  });

  await t.test('a user at the limit can change a thread, and add one only after deleting one', async () => {
    const client = as('searching');
    assert.equal(await client.save(threadOf('more')), 413);
    assert.equal(await client.save(threadOf('old', { revision: 2 })), 200);
    await client.remove('old');
    assert.equal(await client.save(threadOf('more')), 200);
  });
}
