import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createThreadHandler, memoryThreadStorage } from '../../../../src/server/index.ts';
import { clientOf, testStorage, threadOf, userOf } from './storage-suite.ts';

const clientWith = (options, user = 'ann') =>
  clientOf(createThreadHandler({ user: userOf, storage: memoryThreadStorage(), ...options }), user);

it('keeps threads in memory', (t) => testStorage(t, memoryThreadStorage()));

it('refuses to start without a function that names the user, or without a storage', () => {
  assert.throws(() => createThreadHandler({ storage: memoryThreadStorage() }), /needs "user"/);
  assert.throws(() => createThreadHandler({ storage: memoryThreadStorage(), user: 'ann' }), /needs "user"/);
  assert.throws(() => createThreadHandler({ user: userOf }), /needs "storage"/);
});

it('answers 401 to a request that has no user', async () => {
  for (const method of ['GET', 'DELETE'])
    assert.equal((await clientWith({}, '').send(method, { id: 'a' })).status, 401);
  assert.equal(await clientWith({}, '').save(threadOf('a')), 401);
});

it('takes no object for a user, as all objects would be one user', async () => {
  const errors = [];
  const client = clientWith({ user: () => ({ id: 'ann' }), onError: (error) => errors.push(error.message) });
  assert.equal((await client.send('GET', {})).status, 500);
  assert.match(errors[0], /"user" must give/);
});

it('keeps a storage’s error from the browser', async () => {
  const storage = { ...memoryThreadStorage(), load: () => Promise.reject(new Error('password rejected')) };
  const response = await clientWith({ storage, onError() {} }).send('GET', { id: 'a' });
  assert.equal(response.status, 500);
  assert.doesNotMatch(await response.text(), /password/);
});

it('lets no cache keep a list', async () => {
  assert.match((await clientWith().send('GET', {})).headers.get('cache-control'), /no-store/);
});

it('refuses a thread that is over the size limit', async () => {
  const response = await clientWith({ maxBodyBytes: 500 }).send('POST', {}, threadOf('a', { draft: 'x'.repeat(500) }));
  assert.equal(response.status, 413);
  assert.match((await response.json()).detail, /500 bytes/);
});

for (const [field, value] of [
  ['id', ''],
  ['id', 'a\nb'],
  ['id', 'x'.repeat(201)],
  ['title', 7],
  ['title', 'x'.repeat(201)],
  ['updatedAt', 'yesterday'],
  ['updatedAt', '+010000-01-01'],
  ['revision', -1],
  ['messages', 'none'],
]) {
  it(`names the field when ${field} is ${JSON.stringify(value).slice(0, 20)}`, async () => {
    const response = await clientWith().send('POST', {}, threadOf('a', { [field]: value }));
    assert.equal(response.status, 422);
    assert.match((await response.json()).detail, new RegExp(field, 'i'));
  });
}

it('refuses a cursor that it did not give', async () => {
  for (const cursor of ['7', '2026-02-31T00:00:00.000Z a', '2026-99-01T00:00:00.000Z a']) {
    assert.equal((await clientWith().send('GET', { cursor })).status, 422);
  }
});
