// What changes with the medium and with the reader's preferences.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { show } from '../support/copying.js';
import { EVERY_BLOCK, MODULE, openPage } from '../support/site.js';

for (const [reducedMotion, fades] of [
  ['no-preference', true],
  ['reduce', false],
]) {
  test(`with the motion preference "${reducedMotion}", words ${fades ? 'fade in' : 'just appear'}`, async (t) => {
    const page = await openPage(t, `${MODULE}<outkit-renderer fade></outkit-renderer>`, { reducedMotion });
    const hasFaded = await page.locator('outkit-renderer').evaluate(async (answer) => {
      for (let count = 0; count < 40 && !CSS.highlights.size; count++) {
        await new Promise((resolve) => setTimeout(resolve, 50));
        answer.feedText('word ');
        await answer.flush();
      }
      return CSS.highlights.size > 0;
    });
    assert.equal(hasFaded, fades);
  });
}

test('print shows what is folded, and no button that acts', async (t) => {
  const page = await openPage(t, `${MODULE}<outkit-renderer></outkit-renderer>`);
  const items = Array.from({ length: 9 }, (_, index) => ({ title: `Book ${index + 1}` }));
  const folded = { c: 'accordion', p: { items: [{ label: 'More', content: 'Folded words' }] } };
  await show(page, 'outkit-renderer', { blocks: [folded, ...EVERY_BLOCK, { c: 'sources', p: { items } }] });
  await page.emulateMedia({ media: 'print' });
  for (const words of ['Folded words', 'Book 9']) {
    assert.equal(await page.getByText(words).evaluate((node) => node.checkVisibility()), true, words);
  }
  assert.equal(await page.locator('.button:visible, .tool:visible, outkit-sources button:visible').count(), 0);
});

test('print shows the whole of a long chat, without its composer', async (t) => {
  const page = await openPage(t, `${MODULE}<outkit-chat></outkit-chat>`);
  const messages = Array.from({ length: 60 }, (_, index) => ({
    role: index % 2 ? 'assistant' : 'user',
    content: 'Hi',
  }));
  await show(page, 'outkit-chat', { messages });
  await page.emulateMedia({ media: 'print' });
  assert.equal(await page.locator('.scroller').evaluate((box) => box.scrollHeight - box.clientHeight), 0);
  assert.equal(await page.locator('button:visible, textarea:visible').count(), 0);
});

test('print shows every column of a wide table on an A4 page', async (t) => {
  const viewport = { width: 718, height: 1047 };
  const page = await openPage(t, `${MODULE}<outkit-renderer></outkit-renderer>`, { viewport });
  const row = (cell) => `|${` ${cell} |`.repeat(8)}\n`;
  const markdown = row('Quarterly responsibility') + row('---') + row('Internationalisation of the whole catalogue');
  await show(page, 'outkit-renderer', { markdown });
  await page.emulateMedia({ media: 'print' });
  const { x, width } = await page.locator('td').last().boundingBox();
  assert.ok(x + width <= viewport.width, `The last column ends at ${x + width} px.`);
});
