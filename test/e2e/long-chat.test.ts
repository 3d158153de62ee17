// A conversation too long to keep in the page, with a real wheel, keyboard and printer.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MODULE, openPage } from '../support/site.js';

const TABLE = '| Name | Size |\n|---|---|\n| b | 2 |\n| c | 3 |\n| a | 1 |\n\n';
const CHART = { c: 'chart', p: { type: 'bar', labels: ['A', 'B'], series: [{ name: 'Sold', values: [3, 5] }] } };
const fence = (block) => `\`\`\`outkit\n${JSON.stringify(block)}\n\`\`\`\n\n`;
const RICH = `${TABLE}- [ ] Tent\n- [ ] Stove\n\n${fence(CHART)}${fence({ c: 'own', p: {} })}`;

const PAGE = `${MODULE}<outkit-chat></outkit-chat><script>
  var views = { own: (container) => container.append('My view') };
  var request = () => new Response('Noted.');
</script>`;

const messagesOf = (count, firstAnswer = 'Hello.') =>
  Array.from({ length: count }, (_, index) => {
    if (index % 2 === 0) return { role: 'user', content: `Question ${index}.` };
    return { role: 'assistant', content: index === 1 ? firstAnswer : 'An answer.\n\n'.repeat(1 + (index % 7)) };
  });

const settle = (page) =>
  page.locator('outkit-chat').evaluate(async (chat) => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    await chat.flush();
  });

async function longChat(t, count, firstAnswer) {
  const page = await openPage(t, PAGE);
  await page.locator('outkit-chat').evaluate(
    async (chat, messages) => {
      await customElements.whenDefined('outkit-chat');
      Object.assign(chat, { messages, views: globalThis.views, request: globalThis.request });
    },
    messagesOf(count, firstAnswer),
  );
  await settle(page);
  return page;
}

const scrollerOf = (page) => page.getByRole('group', { name: 'Conversation' });

async function press(page, key) {
  await scrollerOf(page).press(key);
  await settle(page);
}

/** The messages in view, each with its index and its distance from the top of the view. */
const inView = (page) =>
  scrollerOf(page).evaluate((scroller) => {
    const view = scroller.getBoundingClientRect();
    return [...scroller.querySelectorAll('outkit-message')]
      .map((message) => ({ index: message.index, box: message.getBoundingClientRect() }))
      .filter(({ box }) => box.bottom > view.top && box.top < view.bottom)
      .map(({ index, box }) => ({ index, top: box.top - view.top }));
  });

const focusedIndex = (page) => page.locator('outkit-chat').evaluate((chat) => chat.shadowRoot.activeElement?.index);

test('2,000 messages cost at most 1.5 times the elements of 200, at the end and in the middle', async (t) => {
  const few = await (await longChat(t, 200)).locator('*').count();
  const page = await longChat(t, 2000);
  const atEnd = await page.locator('*').count();
  await scrollerOf(page).evaluate((scroller) => (scroller.scrollTop /= 2));
  await settle(page);
  const inMiddle = await page.locator('*').count();
  t.diagnostic(`200: ${few}; 2,000: ${atEnd} at the end, ${inMiddle} in the middle`);
  assert.notEqual((await inView(page)).length, 0);
  assert.ok(Math.max(atEnd, inMiddle) <= few * 1.5);
});

test('a tall view of short messages shows no gap', async (t) => {
  const page = await longChat(t, 400);
  await page.setViewportSize({ width: 800, height: 4000 });
  await page.locator('outkit-chat').evaluate(({ style }) => style.setProperty('height', '3900px'));
  await settle(page);
  await settle(page);
  const shown = await inView(page);
  assert.ok(shown[0].top <= 0, `The first message in view is ${shown[0].top} px down.`);
  assert.equal(shown.at(-1).index, 399);
});

test('100 messages are all in the page', async (t) => {
  assert.equal(await (await longChat(t, 100)).locator('outkit-message').count(), 100);
});

for (const anchoring of ['auto', 'none']) {
  test(`the wheel reaches the first message without a jump, with overflow-anchor: ${anchoring}`, async (t) => {
    const step = 400;
    const page = await longChat(t, 130);
    await scrollerOf(page).evaluate(({ style }, value) => style.setProperty('overflow-anchor', value), anchoring);
    await scrollerOf(page).hover();
    for (let [before] = await inView(page); before.index > 0;) {
      await page.mouse.wheel(0, -step);
      await settle(page);
      const after = await inView(page);
      const moved = after.find(({ index }) => index === before.index)?.top - before.top;
      if (after[0].index > 0) assert.ok(Math.abs(moved - step) <= 2, `Message ${before.index} moved by ${moved} px.`);
      [before] = after;
    }
  });
}

test('Home and End go to the first and the last message', async (t) => {
  const page = await longChat(t, 2000);
  await press(page, 'Home');
  assert.equal((await inView(page))[0].index, 0);
  await press(page, 'End');
  assert.equal((await inView(page)).at(-1).index, 1999);
});

test('Page Up reaches the first message', async (t) => {
  const page = await longChat(t, 102);
  for (let count = 0; count < 200 && (await inView(page))[0].index > 0; count++) await press(page, 'PageUp');
  assert.equal((await inView(page))[0].index, 0);
});

test('Shift+Tab passes through every message to the first', async (t) => {
  const page = await longChat(t, 102);
  await page.getByRole('button', { name: 'Copy' }).last().focus();
  await settle(page);
  for (let before = await focusedIndex(page); before !== 0;) {
    await page.keyboard.press('Shift+Tab');
    const index = await focusedIndex(page);
    assert.ok(index === before || index === before - 1, `The focus went from ${before} to ${index}.`);
    before = index;
  }
});

test('a message keeps the focus while the view is far from it', async (t) => {
  const page = await longChat(t, 400);
  await page.getByRole('button', { name: 'Copy' }).first().focus();
  const index = await focusedIndex(page);
  await page.keyboard.press('Home');
  await settle(page);
  assert.equal((await inView(page))[0].index, 0);
  assert.equal(await focusedIndex(page), index);
});

test('the buttons for earlier and later messages take the focus to the nearest one that was left out', async (t) => {
  const page = await longChat(t, 400);
  const indexes = () => page.locator('outkit-message').evaluateAll((all) => all.map(({ index }) => index));
  const [first] = await indexes();
  await page.getByRole('button', { name: 'Earlier messages' }).press('Enter');
  await settle(page);
  assert.equal(await focusedIndex(page), first - 1);
  assert.ok((await inView(page)).some(({ index }) => index === first - 1));
  await press(page, 'Home');
  const firstLeftOut = (await indexes()).findIndex((index, place) => index !== place);
  await page.getByRole('button', { name: 'Later messages' }).press('Enter');
  assert.equal(await focusedIndex(page), firstLeftOut);
});

test('a message returns with its sort order, its ticks, its chart and its view', async (t) => {
  const page = await longChat(t, 200, RICH);
  await press(page, 'Home');
  await page.getByRole('button', { name: 'Name' }).click();
  await page.getByRole('checkbox', { name: 'Stove' }).check();
  await press(page, 'End');
  assert.equal(await page.locator('outkit-table').count(), 0);
  await press(page, 'Home');
  assert.deepEqual(await page.locator('outkit-table tbody tr > :first-child').allInnerTexts(), ['a', 'b', 'c']);
  assert.equal(await page.getByRole('checkbox', { name: 'Stove' }).isChecked(), true);
  assert.equal(await page.locator('.plot svg').first().isVisible(), true);
  assert.equal(await page.getByText('My view').isVisible(), true);
});

test('a question sent from far back shows its answer at the end', async (t) => {
  const page = await longChat(t, 400);
  await press(page, 'Home');
  await page.locator('outkit-chat').evaluate((chat) => chat.send('More'));
  await settle(page);
  assert.equal((await inView(page)).at(-1).index, 401);
  assert.match(await page.locator('outkit-message').last().locator('outkit-text p').innerText(), /Noted/);
});

test('the view stays far back while an answer arrives', async (t) => {
  const page = await longChat(t, 400);
  await page.locator('outkit-chat').evaluate((chat) => {
    const { readable, writable } = new TransformStream();
    Object.assign(globalThis, { writer: writable.getWriter() });
    chat.request = () => readable;
    void chat.send('More');
  });
  await settle(page);
  await scrollerOf(page).evaluate((scroller) => (scroller.scrollTop /= 2));
  await settle(page);
  const before = await inView(page);
  await page.evaluate(() => globalThis.writer.write('Arriving.\n\n'.repeat(30)));
  await page.locator('outkit-text p', { hasText: 'Arriving' }).first().waitFor({ state: 'attached' });
  await settle(page);
  assert.deepEqual(await inView(page), before);
});

test('a tick comes back after a reload', async (t) => {
  const page = await openPage(t, `${MODULE}<outkit-chat storage-key="chat"></outkit-chat>`);
  await page.locator('outkit-chat').evaluate((chat) => {
    chat.request = () => new Response('- [ ] Tent\n- [ ] Stove');
    return chat.send('Pack');
  });
  await page.getByRole('checkbox', { name: 'Stove' }).check();
  await page.reload();
  assert.equal(await page.getByRole('checkbox', { name: 'Stove' }).isChecked(), true);
});

test('every message has rendered by the time that a script’s beforeprint is over', async (t) => {
  const page = await longChat(t, 140, RICH);
  await page.waitForFunction(() => customElements.get('outkit-plot'));
  const counts = await page.locator('outkit-chat').evaluate((chat) => {
    dispatchEvent(new Event('beforeprint'));
    const elements = [chat];
    for (const { shadowRoot } of elements) elements.push(...(shadowRoot?.querySelectorAll('*') ?? []));
    return ['article', '.plot', '.skeleton'].map(
      (selector) => elements.filter((each) => each.matches(selector)).length,
    );
  });
  assert.deepEqual(counts, [140, 1, 0]);
});

test('a PDF is as long as with every message in the page, and the reader keeps their place', async (t) => {
  const pagesOf = async (page) => (await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g).length;
  const page = await longChat(t, 140);
  await scrollerOf(page).evaluate((scroller) => (scroller.scrollTop -= 3000));
  await settle(page);
  const [before] = await inView(page);
  const pages = await pagesOf(page);
  await settle(page);
  assert.equal((await inView(page))[0].index, before.index);
  await page.emulateMedia({ media: 'print' });
  await settle(page);
  assert.equal(await page.locator('outkit-message').count(), 140);
  assert.equal(await pagesOf(page), pages);
});
