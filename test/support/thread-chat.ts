// A chat that keeps conversations, with a backend in the page, and what a reader does with it.
import { MODULE, openPage, textsOf } from './site.js';

/** Each answer repeats its question. One to a question with "slow" in it stops half way, until `release()`. */
const BACKEND = `<script>
  requests = []; errors = []; opened = [];
  addEventListener('outkit-error', ({ detail }) => errors.push(detail.error.reason));
  addEventListener('outkit-thread', ({ detail }) => opened.push(detail.id));
  document.querySelector('outkit-chat').request = async function* ({ messages }) {
    requests.push(messages);
    const question = messages.at(-1).parts.at(-1).text;
    yield window.answers?.[question] ?? 'Re: ' + question + ' ';
    if (question.includes('slow')) yield await new Promise((resolve) => (window.release = () => resolve('at last.')));
  };
</script>`;

export async function readerOf(page) {
  page.setDefaultTimeout(15_000);
  const chat = page.locator('outkit-chat');
  const box = page.getByRole('textbox', { name: 'Message' });
  const list = page.getByRole('navigation', { name: 'Conversations' });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const ready = async () => {
    await page.locator('outkit-composer').waitFor({ state: 'attached' });
    await chat.evaluate((element) => element.flush());
  };
  await ready();
  return {
    page,
    chat,
    box,
    list,
    button,
    sees: (text) => page.locator('article').getByText(text).first().waitFor(),
    titles: () => textsOf(list.locator('.title')),
    texts: () => chat.evaluate(({ messages }) => messages.map(({ parts }) => parts.at(-1)?.text?.trim())),
    /** Resolves when the answer has ended or, for a slow one, has begun. */
    async say(text) {
      await box.fill(text);
      await box.press('Enter');
      await page.locator('outkit-renderer').getByText(`Re: ${text}`).waitFor();
      if (!text.includes('slow')) await button('Stop').waitFor({ state: 'hidden' });
    },
    async choose(title, option) {
      await button(title).hover();
      await button(`Options for ${title}`).click();
      await button(option).click();
    },
    async reload() {
      await page.reload();
      await ready();
    },
    async newTab() {
      const other = await page.context().newPage();
      await other.goto(page.url());
      return readerOf(other);
    },
    /** All that IndexedDB holds, as text. */
    database: () =>
      page.evaluate(`(async () => {
        const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
        const names = (await indexedDB.databases()).map(({ name }) => name);
        if (!names.includes('outkit-elements')) return '';
        const database = await result(indexedDB.open('outkit-elements'));
        const tables = [...database.objectStoreNames].map((name) => database.transaction(name).objectStore(name));
        const rows = await Promise.all(tables.map((table) => result(table.getAll())));
        database.close();
        return JSON.stringify(rows);
      })()`),
  };
}

export async function openThreadChat(context, attributes, { before = '', ...options } = {}) {
  const body = `${before}${MODULE}<main><outkit-chat ${attributes}></outkit-chat></main>${BACKEND}`;
  return readerOf(await openPage(context, body, options));
}

/** Tries `check` again and again, until its assertions hold. */
export async function eventually(check) {
  const deadline = Date.now() + 15_000;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}
