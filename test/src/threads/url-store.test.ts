import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createThreadHandler, memoryThreadStorage } from '../../../src/server/index.js';
import { urlStore } from '../../../src/threads/url-store.js';

const STORE_URL = 'http://127.0.0.1/threads';
const thread = (id) => ({ id, title: 'Mine', updatedAt: new Date(0).toISOString(), messages: [], revision: 1 });

function serve(t) {
  const session = { user: 'ann' };
  const handler = createThreadHandler({ user: () => session.user, storage: memoryThreadStorage() });
  t.mock.method(globalThis, 'fetch', (url, init) => handler(new Request(url, init)));
  return session;
}

for (const [first, act] of Object.entries({
  listed: (store) => store.list({}),
  loaded: (store) => store.load('a'),
  saved: (store) => store.save(thread('b')),
})) {
  test(`a store that has ${first} for one user saves nothing for the next`, async (t) => {
    const session = serve(t);
    await urlStore(STORE_URL, {}).save(thread('a'));
    const store = urlStore(STORE_URL, {});
    await act(store);

    session.user = 'bob';
    await assert.rejects(store.save(thread('a')), { status: 403 });
    assert.deepEqual((await urlStore(STORE_URL, {}).list({})).threads, []);

    session.user = 'ann';
    await store.save(thread('c'));
    assert.equal((await store.load('c')).title, 'Mine');
  });
}
