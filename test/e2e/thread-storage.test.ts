// How conversations are kept: in IndexedDB and on a server, between tabs, between users, and when storage fails.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { createThreadHandler, memoryThreadStorage, toNodeHandler } from '../../src/server/index.js';
import { eventually, openThreadChat } from '../support/thread-chat.js';

const RELEASED = await readFile('test/released/frozen/chat-long.json', 'utf8');
const RELEASED_IDS = JSON.parse(RELEASED).messages.map(({ id }) => id);

const once = (script) => `<script>if (!sessionStorage.done) { sessionStorage.done = 1; ${script} }</script>`;
const withEntry = (text) => once(`localStorage.k = ${JSON.stringify(text).replaceAll('<', '\\u003c')};`);
const idsOf = ({ chat }) => chat.evaluate(({ messages }) => messages.map(({ id }) => id));
const holds = (reader, pattern) => eventually(async () => assert.match(await reader.database(), pattern));
const shows = (reader, texts) => eventually(async () => assert.deepEqual(await reader.texts(), texts));
const lists = (reader, titles) => eventually(async () => assert.deepEqual(await reader.titles(), titles));

/** Sends three attachments of 1.9 MB, which `localStorage` has no room for. */
async function outgrowEntry({ chat }) {
  await chat.evaluate(async (element) => {
    const file = { url: `data:text/plain;base64,${'QUJD'.repeat(630_000)}`, mediaType: 'text/plain' };
    for (const name of ['one', 'two', 'three']) await element.send(`secret ${name}`, [file]);
  });
}

/** A thread server that can be switched off. */
function threadServer() {
  const storage = memoryThreadStorage();
  const handle = toNodeHandler(createThreadHandler({ user: ({ headers }) => headers.get('x-user'), storage }));
  const server = {
    isDown: false,
    routes: { '/threads': (...exchange) => (server.isDown ? exchange[1].writeHead(503).end() : handle(...exchange)) },
    async textOf(user) {
      const threads = await storage.list(user, { query: '', limit: 9 });
      return (await Promise.all(threads.map(({ id }) => storage.load(user, id)))).join();
    },
  };
  return server;
}
const ON_SERVER = `threads store="/threads" headers='{"x-user":"ann"}'`;

test('every turn comes back after attachments that are too large for localStorage', async (t) => {
  const reader = await openThreadChat(t, 'storage-key="k"');
  await outgrowEntry(reader);
  await reader.say('Plain');
  await holds(reader, /Re: Plain/);
  const before = await reader.texts();
  await reader.reload();
  assert.deepEqual([await reader.texts(), before.length, await reader.page.evaluate('errors')], [before, 8, []]);
  await reader.chat.evaluate((chat) => chat.clear());
  await reader.say('Small');
  await eventually(async () => assert.doesNotMatch(await reader.database(), /secret/));
  const entry = JSON.parse(await reader.page.evaluate('localStorage.k'));
  assert.deepEqual([entry.version, entry.messages.length], [1, 2]);
});

test('a conversation that has outgrown localStorage opens under no other chat-id', async (t) => {
  const reader = await openThreadChat(t, 'storage-key="k"');
  await outgrowEntry(reader);
  const under = (chatId) => reader.chat.evaluate((chat, chatId) => Object.assign(chat, { chatId }).flush(), chatId);
  await under('ann');
  await holds(reader, /Re: secret three/);
  await under('bob');
  assert.deepEqual(await reader.texts(), []);
  await under('ann');
  assert.equal((await reader.texts()).length, 6);
});

test('a released chat becomes the first thread, whole, however often that is interrupted', async (t) => {
  const stall = 'if (!sessionStorage.works) IDBObjectStore.prototype.put = () => { throw new Error("Interrupted"); }';
  const before = `${withEntry(RELEASED)}<script>${stall}</script>`;
  const reader = await openThreadChat(t, 'threads storage-key="k"', { before });
  assert.deepEqual(await idsOf(reader), RELEASED_IDS);
  await reader.button('New chat').click();
  await reader.reload();
  assert.deepEqual(await idsOf(reader), RELEASED_IDS);
  const messages = await reader.chat.evaluate((chat) => chat.messages);
  await reader.page.evaluate('sessionStorage.works = 1');
  await reader.reload();
  await holds(reader, new RegExp(RELEASED_IDS.at(-1)));
  await reader.reload();
  await reader.button('New chat').click();
  await reader.say('Later');
  await reader.reload();
  await eventually(async () => assert.equal((await reader.titles()).length, 2));
  await reader.list.locator('.title').last().click();
  await eventually(async () => assert.deepEqual(await reader.chat.evaluate((chat) => chat.messages), messages));
});

for (const [how, script] of [
  ['removing the entry', 'localStorage.removeItem("k")'],
  ['clearing localStorage', 'localStorage.clear()'],
]) {
  test(`${how} forgets every conversation, in every tab and in IndexedDB`, async (t) => {
    const reader = await openThreadChat(t, 'threads storage-key="k"');
    await reader.say('A secret');
    await reader.button('New chat').click();
    await reader.say('A slow secret');
    const other = await reader.newTab();
    await other.sees('A slow secret');
    await reader.page.evaluate(script);
    for (const tab of [reader, other]) await Promise.all([shows(tab, []), lists(tab, [])]);
    await reader.page.evaluate('release()');
    await eventually(async () => assert.doesNotMatch(await reader.database(), /secret/));
    assert.equal(await reader.page.evaluate('localStorage.length'), 0);
    await other.say('Hello');
    await lists(reader, ['Hello']);
  });
}

test('what a user left in IndexedDB is deleted by the next chat, under whichever key', async (t) => {
  const before = '<script>if (sessionStorage.out) localStorage.clear()</script>';
  const reader = await openThreadChat(t, 'storage-key="k"', { before });
  await outgrowEntry(reader);
  await holds(reader, /secret/);
  await reader.page.evaluate('sessionStorage.out = 1');
  await reader.reload();
  assert.deepEqual(await reader.texts(), []);
  await eventually(async () => assert.doesNotMatch(await reader.database(), /secret/));
});

test('another key shows and sends nothing of the last user, who finds it all again', async (t) => {
  const reader = await openThreadChat(t, 'threads storage-key="ann"');
  const signIn = (storageKey) =>
    reader.chat.evaluate((chat, storageKey) => Object.assign(chat, { storageKey }).flush(), storageKey);
  await reader.say('A slow secret');
  await reader.box.fill('A secret draft');
  await signIn(undefined);
  await signIn('bob');
  await reader.page.evaluate('release()');
  assert.equal(await reader.box.inputValue(), '');
  await reader.say('Hello');
  await lists(reader, ['Hello']);
  assert.doesNotMatch(await reader.page.evaluate('JSON.stringify(requests.at(-1)) + localStorage.bob'), /secret/);
  await signIn('ann');
  await lists(reader, ['A slow secret']);
  assert.deepEqual(await reader.texts(), ['A slow secret', 'Re: A slow secret']);
  assert.equal(await reader.box.inputValue(), 'A secret draft');
});

for (const attributes of ['storage-key="k"', 'threads storage-key="k"', ON_SERVER]) {
  test(`two tabs that write at once keep each other’s messages, with ${attributes}`, async (t) => {
    const reader = await openThreadChat(t, attributes, { routes: threadServer().routes });
    await reader.say('First');
    const other = await reader.newTab();
    await other.sees('Re: First');
    await Promise.all([reader.say('slow here'), other.say('slow there')]);
    for (const tab of [reader, other]) {
      await tab.page.evaluate('release()');
      await tab.sees('at last');
    }
    const all = ['First', 'Re: First', 'Re: slow here at last.', 'Re: slow there at last.', 'slow here', 'slow there'];
    const hasAll = (tab) => eventually(async () => assert.deepEqual((await tab.texts()).sort(), all));
    await Promise.all([hasAll(reader), hasAll(other)]);
    await reader.reload();
    await hasAll(reader);
    assert.deepEqual(await other.page.evaluate('errors'), []);
  });
}

for (const [reason, before] of [
  ['corrupt', withEntry('{"version":1,')],
  ['newer', withEntry('{"version":3,"id":"a"}')],
  ['newer', '<script>indexedDB.open("outkit-elements", 99).onsuccess = ({ target }) => target.result.close()</script>'],
  ['blocked', '<script>indexedDB.open = () => { throw new DOMException("", "SecurityError"); }</script>'],
  [
    'full',
    '<script>IDBObjectStore.prototype.put = () => { throw new DOMException("", "QuotaExceededError"); }</script>',
  ],
]) {
  const isEntry = before.includes('localStorage');
  test(`${isEntry ? 'an entry' : 'a database'} that is ${reason} is reported once, and the chat goes on`, async (t) => {
    const reader = await openThreadChat(t, 'threads storage-key="k"', { before });
    const entry = await reader.page.evaluate('localStorage.k');
    await reader.say('Hello');
    await reader.page.locator('.notice [role=alert]').waitFor();
    assert.deepEqual(await reader.page.evaluate('errors'), [reason]);
    if (isEntry) assert.equal(await reader.page.evaluate('localStorage.k'), entry);
  });
}

test('a save that the server fails shows, and is tried again until it is taken', async (t) => {
  const server = threadServer();
  const reader = await openThreadChat(t, ON_SERVER, { routes: server.routes });
  server.isDown = true;
  await reader.say('One');
  await reader.page.locator('.notice [role=alert]').getByText('not saved yet').waitFor();
  await reader.button('New chat').click();
  await reader.say('Two');
  await lists(reader, ['Two', 'One']);
  server.isDown = false;
  await reader.page.locator('.notice [role=alert]').waitFor({ state: 'hidden' });
  assert.match(await server.textOf('ann'), /Re: Two.*Re: One/);
  assert.deepEqual(await reader.page.evaluate('errors'), ['unsaved']);
});

test('with a key, what the server has not taken survives a reload, and then leaves the browser', async (t) => {
  const server = threadServer();
  const reader = await openThreadChat(t, `${ON_SERVER} storage-key="k"`, { routes: server.routes });
  await reader.say('One');
  await eventually(async () => assert.match(await server.textOf('ann'), /Re: One/));
  server.isDown = true;
  await reader.say('Two');
  await reader.reload();
  server.isDown = false;
  await eventually(async () => assert.match(await server.textOf('ann'), /Re: One.*Re: Two/));
  await shows(reader, ['One', 'Re: One', 'Two', 'Re: Two']);
  await eventually(async () => assert.doesNotMatch(await reader.page.evaluate('localStorage.k'), /Two/));
});

test('a save that is still due is never sent as the next user', async (t) => {
  const server = threadServer();
  const reader = await openThreadChat(t, `${ON_SERVER} storage-key="ann"`, { routes: server.routes });
  server.isDown = true;
  await reader.say('A slow secret');
  await reader.page.locator('.notice [role=alert]').waitFor();
  await reader.chat.evaluate((chat) =>
    Object.assign(chat, { storageKey: 'bob', headers: { 'x-user': 'bob' } }).flush(),
  );
  server.isDown = false;
  await reader.page.evaluate('release(); dispatchEvent(new Event("online"))');
  await reader.say('Hello');
  await eventually(async () => assert.match(await server.textOf('bob'), /Re: Hello/));
  assert.doesNotMatch(await server.textOf('bob'), /secret/);
  assert.match(await reader.page.evaluate('localStorage.ann'), /secret/);
});
