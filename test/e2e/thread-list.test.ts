// What a reader does with the list of conversations.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { text as readText } from 'node:stream/consumers';
import { test } from 'node:test';
import { textsOf } from '../support/site.js';
import { eventually, openThreadChat } from '../support/thread-chat.js';

async function withTwo(t, options) {
  const reader = await openThreadChat(t, 'threads storage-key="k"', options);
  await reader.say('Tea in Kyōto');
  await reader.button('New chat').click();
  await reader.say('Rain in Bergen');
  return reader;
}

const listed = (reader, titles) => eventually(async () => assert.deepEqual(await reader.titles(), titles));

test('conversations are listed newest first, open on a click, and come back after a reload', async (t) => {
  const reader = await withTwo(t);
  await listed(reader, ['Rain in Bergen', 'Tea in Kyōto']);
  await reader.button('Tea in Kyōto').click();
  await reader.sees('Re: Tea in Kyōto');
  const id = await reader.chat.evaluate(({ chatId }) => chatId);
  assert.equal(await reader.page.evaluate('opened.at(-1)'), id);
  await reader.reload();
  assert.deepEqual(await reader.texts(), ['Tea in Kyōto', 'Re: Tea in Kyōto']);
  await listed(reader, ['Rain in Bergen', 'Tea in Kyōto']);
  assert.equal(await reader.button('Tea in Kyōto').getAttribute('aria-current'), 'true');
});

test('chatId opens a conversation, and an unknown one starts a conversation under that id', async (t) => {
  const reader = await withTwo(t);
  const bergen = await reader.chat.evaluate(({ chatId }) => chatId);
  await reader.chat.evaluate((chat) => Object.assign(chat, { chatId: 'own' }).send('Snow'));
  assert.deepEqual(await reader.texts(), ['Snow', 'Re: Snow']);
  assert.equal(await reader.chat.evaluate(({ chatId }) => chatId), 'own');
  await reader.chat.evaluate((chat, chatId) => Object.assign(chat, { chatId }).send('And wind'), bergen);
  assert.equal(await reader.page.evaluate('requests.at(-1).length'), 3);
});

test('an answer goes on arriving in its own conversation while another is open', async (t) => {
  const reader = await openThreadChat(t, 'threads storage-key="k"');
  await reader.say('A slow one');
  await reader.button('New chat').click();
  await reader.say('A quick one');
  await reader.list.getByRole('img', { name: 'Loading' }).waitFor();
  await reader.page.evaluate('release()');
  await reader.list.getByRole('img', { name: 'Loading' }).waitFor({ state: 'hidden' });
  assert.deepEqual(await reader.texts(), ['A quick one', 'Re: A quick one']);
  await eventually(async () => assert.match(await reader.database(), /at last/));
  await reader.reload();
  await reader.button('A slow one').click();
  await reader.sees('Re: A slow one at last.');
});

test('a reader who comes back to an arriving answer sees it go on', async (t) => {
  const reader = await openThreadChat(t, 'threads storage-key="k"');
  await reader.say('A slow one');
  await reader.button('New chat').click();
  await reader.button('A slow one').click();
  await reader.button('Stop').waitFor();
  await reader.page.evaluate('release()');
  await reader.sees('Re: A slow one at last.');
});

test('each conversation keeps its draft, also over a reload', async (t) => {
  const reader = await withTwo(t);
  const hasDraft = (text) => eventually(async () => assert.equal(await reader.box.inputValue(), text));
  await reader.box.fill('About umbrellas');
  await reader.button('Tea in Kyōto').click();
  await hasDraft('');
  await reader.sees('Re: Tea');
  await reader.box.fill('About cups');
  await reader.reload();
  await hasDraft('About cups');
  await reader.button('Rain in Bergen').click();
  await hasDraft('About umbrellas');
  await listed(reader, ['Rain in Bergen', 'Tea in Kyōto']);
});

test('a search finds a conversation by its text, without regard to case or accents', async (t) => {
  const reader = await withTwo(t);
  const search = reader.page.getByRole('searchbox');
  await search.fill('re: tea in kyoto');
  await listed(reader, ['Tea in Kyōto']);
  await search.fill('desert');
  await reader.list.getByText('No conversation matches').waitFor();
  await search.fill('');
  await listed(reader, ['Rain in Bergen', 'Tea in Kyōto']);
});

test('the keyboard alone renames, deletes and brings back a conversation', async (t) => {
  const reader = await withTwo(t);
  const press = async (...keys) => {
    for (const key of keys) await reader.page.keyboard.press(key);
  };
  await reader.page.getByRole('searchbox').focus();
  await press('ArrowDown', 'ArrowDown', 'Tab', 'Enter', 'Enter');
  await reader.page.keyboard.type('<b>Matcha</b>');
  await press('Enter');
  await listed(reader, ['Rain in Bergen', '<b>Matcha</b>']);
  await press('Tab', 'Enter', 'End', 'Enter');
  await listed(reader, ['Rain in Bergen']);
  await eventually(async () => assert.ok(await reader.button('Undo').evaluate((undo) => undo.matches(':focus'))));
  assert.doesNotMatch(await reader.database(), /Kyōto/);
  await press('Enter');
  await eventually(async () => assert.match(await reader.database(), /Matcha/));
  await reader.reload();
  await listed(reader, ['Rain in Bergen', '<b>Matcha</b>']);
  await reader.button('<b>Matcha</b>').click();
  await reader.sees('Re: Tea in Kyōto');
});

test('deleting the open conversation stops its answer, and leaves nothing of it in the browser', async (t) => {
  const reader = await openThreadChat(t, 'threads storage-key="k"');
  await reader.say('A slow secret');
  await reader.choose('A slow secret', 'Delete');
  await reader.page.getByText('How can I help?').waitFor();
  await reader.page.evaluate('release()');
  await eventually(async () => {
    assert.doesNotMatch((await reader.database()) + (await reader.page.evaluate('localStorage.k')), /secret/);
  });
  await reader.reload();
  await reader.list.getByText('No conversations yet').waitFor();
});

test('a conversation that is not open is exported as markdown and as JSON', async (t) => {
  const reader = await withTwo(t);
  async function exported(option) {
    const [file] = await Promise.all([reader.page.waitForEvent('download'), reader.choose('Tea in Kyōto', option)]);
    return readText(await file.createReadStream());
  }
  const markdown = '# Tea in Kyōto\n\n## You\n\nTea in Kyōto\n\n## Assistant\n\nRe: Tea in Kyōto\n';
  assert.equal(await exported('Export as Markdown'), markdown);
  const thread = JSON.parse(await exported('Export as JSON'));
  assert.deepEqual(Object.keys(thread), ['id', 'title', 'updatedAt', 'messages']);
  assert.equal(thread.messages.length, 2);
});

test('on a narrow screen the list is a drawer, which Escape and a choice close', async (t) => {
  const reader = await openThreadChat(t, 'threads storage-key="k"', { viewport: { width: 360, height: 640 } });
  await reader.say('Tea');
  assert.equal(await reader.list.isVisible(), false);
  await reader.button('Conversations').click();
  await reader.list.waitFor();
  await reader.page.keyboard.press('Escape');
  await reader.list.waitFor({ state: 'hidden' });
  assert.ok(await reader.button('Conversations').evaluate((toggle) => toggle.matches(':focus')));
  await reader.button('Conversations').click();
  await reader.button('New chat').click();
  await reader.list.waitFor({ state: 'hidden' });
  assert.deepEqual(await reader.texts(), []);
});

test('a page’s own store is listed by date, page by page, and passes axe', async (t) => {
  const reader = await openThreadChat(t, 'threads');
  await reader.page.evaluate(`{
    const ago = (days) => new Date(new Date().setDate(new Date().getDate() - days)).toISOString();
    const all = [ago(0), ago(1), ago(5), '2021-03-15'].map((updatedAt, at) => ({ id: 't' + at, title: 'T' + at, updatedAt }));
    document.querySelector('outkit-chat').store = {
      list: async ({ cursor }) => (cursor ? { threads: all.slice(3) } : { threads: all.slice(0, 3), next: 'more' }),
      load: async (id) => ({ ...all.find((one) => one.id === id), messages: [{ role: 'user', content: 'In ' + id }] }),
      save: async () => errors.push('saved with no change'),
      remove: async () => {},
    };
  }`);
  await reader.sees('In t0');
  await reader.button('Show more').click();
  await listed(reader, ['T0', 'T1', 'T2', 'T3']);
  assert.deepEqual(await textsOf(reader.list.locator('.date')), [
    'Today',
    'Yesterday',
    'Previous 7 days',
    'March 2021',
  ]);
  await reader.button('T3').click();
  await reader.sees('In t3');
  await reader.button('Options for T3').click();
  await reader.page.evaluate(await readFile('node_modules/axe-core/axe.min.js', 'utf8'));
  const { violations } = await reader.page.evaluate('axe.run("outkit-chat")');
  assert.deepEqual([...violations.map(({ id }) => id), ...(await reader.page.evaluate('errors'))], []);
});
