import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { Conversation } from 'outkit-elements/chat';
import { openChat, showBlocks, STORAGE_KEY } from './observe/stored.js';
import { assertKeepsData, assertKeepsNames, assertKeepsWords, readFrozen } from './support/frozen.js';
import { startBrowser } from './support/kit.js';

const browser = await startBrowser();
after(() => browser.close());

async function open(name) {
  const page = await browser.open();
  const stored = readFrozen(`chat-${name}`);
  return { page, stored, released: readFrozen(`chat-${name}-shown`), ...(await openChat(page, stored)) };
}

const chats = { long: await open('long'), waiting: await open('waiting') };
const blocksPage = await browser.open();

for (const [name, { stored, released, messages, shown }] of Object.entries(chats)) {
  describe(`the stored chat "${name}"`, () => {
    it('opens with all that its messages hold', () => {
      // An answer that was still arriving opens as one that failed.
      const expected = stored.messages.map((message) => {
        const { id, role, parts, status } = message;
        return status === 'streaming' ? { id, role, parts, status: 'failed' } : message;
      });
      assertKeepsData(messages, expected);
    });

    for (const [index, { words, ...rest }] of released.entries()) {
      if (stored.messages[index].role === 'user') continue;
      it(`shows the released blocks and words for "${released[index - 1].words}"`, () => {
        assertKeepsWords(shown[index - 1].words, released[index - 1].words);
        assertKeepsData(shown[index], rest);
        assertKeepsWords(shown[index].words, words);
      });
    }

    it('gives the same blocks to a Conversation', () => {
      const conversation = Object.assign(new Conversation({}), { messages });
      for (const [index, { blocks }] of released.entries())
        if (blocks) assertKeepsData(conversation.blocksAt(index), blocks);
    });
  });
}

describe('a stored chat goes on', () => {
  it('with the earlier version of an answer', async () => {
    const { page } = chats.long;
    await page.getByRole('button', { name: 'Previous version' }).click();
    await page.getByText('Triglav.').first().waitFor();
  });

  it('with the approval that it waited for, under its id', async () => {
    const { page, stored } = chats.waiting;
    await page.locator('outkit-chat').evaluate((chat) => {
      chat.request = (body) => {
        window.sent = body;
        return new Response('Done.');
      };
    });
    await page.getByRole('button', { name: 'Deny' }).click();
    const sent = await (await page.waitForFunction(() => window.sent)).jsonValue();
    assert.equal(sent.id, stored.id);
    const approvals = sent.messages.at(-1).parts.flatMap(({ approval }) => approval ?? []);
    assertKeepsData(approvals, [
      { id: 'ask-book', approved: true },
      { id: 'ask-pay', approved: false },
    ]);
    await page.waitForFunction((key) => localStorage.getItem(key).includes('Done.'), STORAGE_KEY);
  });
});

describe('saved blocks', () => {
  for (const { name, blocks, words, tags } of readFrozen('saved-blocks')) {
    it(`show the released elements and words for ${name}`, async () => {
      const shown = await showBlocks(blocksPage, blocks);
      assertKeepsNames(shown.tags, tags);
      assertKeepsWords(shown.words, words);
    });
  }
});
