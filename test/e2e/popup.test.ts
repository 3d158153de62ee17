// The popup in pages that are not kind to a fixed box.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MODULE, openPage } from '../support/site.js';

const DESKTOP = { viewport: { width: 1000, height: 800 } };
const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };
const TABLET = { ...PHONE, viewport: { width: 1000, height: 800 } };
const HEAD = `<meta name="viewport" content="width=device-width">${MODULE}`;
const SMALL_BOX = 'margin: 50px; width: 100px; height: 40px;';
const HOSTILE = `${SMALL_BOX} transform: scale(0.8); overflow: hidden`;
const TABLE = `| City | Rank |\n| - | - |\n${'| Bled | 1 |\n'.repeat(12)}`;

async function openPopup(context, { around = '', inside = '', answer, options = DESKTOP } = {}) {
  const chat = `<outkit-chat mode="popup">${inside}</outkit-chat>`;
  const page = await openPage(context, `${HEAD}<p>The page</p><div style="${around}">${chat}</div>`, options);
  await page.locator('outkit-chat').evaluate(async (element, content) => {
    if (content) element.messages = [{ role: 'assistant', content }];
    await element.flush();
  }, answer);
  const button = (name) => page.getByRole('button', { name, exact: true });
  return { page, button, panel: page.getByRole('dialog', { name: 'Assistant' }) };
}

/** No browser under test has an on-screen keyboard, so this reports one as a phone does. */
function raiseKeyboard(page, view) {
  return page.evaluate((view) => {
    for (const [name, value] of Object.entries(view))
      Object.defineProperty(visualViewport, name, { value, configurable: true });
    visualViewport.dispatchEvent(new Event('resize'));
  }, view);
}

for (const style of ['transform: scale(0.8)', 'filter: blur(0)', 'contain: strict', 'clip-path: inset(0)']) {
  test(`it stands in the screen’s corner inside an ancestor with ${style}`, async (t) => {
    const { button, panel, page } = await openPopup(t, { around: SMALL_BOX + style });
    await button('Open the chat').click();
    await page.getByRole('textbox').click();
    assert.deepEqual(await panel.boundingBox(), { x: 564, y: 72, width: 416, height: 640 });
  });
}

test('it stays in the corner when it is moved', async (t) => {
  const { page, button, panel } = await openPopup(t, { around: HOSTILE });
  await button('Open the chat').click();
  await page.locator('outkit-chat').evaluate((chat) => chat.parentNode.append(chat));
  assert.equal((await panel.boundingBox()).x, 564);
});

test('it can be used inside a modal dialog that opens later', async (t) => {
  const page = await openPage(t, `${HEAD}<dialog><outkit-chat mode="popup"></outkit-chat></dialog>`);
  await page.locator('outkit-chat').evaluate((chat) => chat.flush().then(() => chat.parentNode.showModal()));
  await page.getByLabel('Open the chat').click();
  await page.getByRole('textbox').click();
  assert.equal(await page.locator('textarea:focus').count(), 1);
});

test('it goes back into the page with mode="inline"', async (t) => {
  const { page } = await openPopup(t);
  await page.locator('outkit-chat').evaluate((chat) => Object.assign(chat, { mode: 'inline' }).flush());
  assert.deepEqual(await page.locator('.panel').boundingBox(), await page.locator('outkit-chat').boundingBox());
});

test('it fills a phone’s screen', async (t) => {
  const { button, panel } = await openPopup(t, { around: HOSTILE, options: PHONE });
  await button('Open the chat').tap();
  assert.deepEqual(await panel.boundingBox(), { x: 0, y: 0, ...PHONE.viewport });
});

for (const [device, options] of Object.entries({ phone: PHONE, tablet: TABLET })) {
  test(`it stays within what the keyboard leaves of a ${device}’s screen`, async (t) => {
    const { page, button, panel } = await openPopup(t, { options });
    await button('Open the chat').tap();
    await raiseKeyboard(page, { offsetTop: 100, height: 400 });
    const { y, height } = await panel.boundingBox();
    assert.ok(y >= 100 && y + height <= 500 && height > 350, `It reaches from ${y} to ${y + height}.`);
  });
}

test('it does not shrink when the reader zooms in', async (t) => {
  const { page, button, panel } = await openPopup(t, { options: PHONE });
  await button('Open the chat').tap();
  await raiseKeyboard(page, { scale: 2, height: 370 });
  assert.equal((await panel.boundingBox()).height, 740);
});

test('a table goes full screen from inside it, and Escape closes only that', async (t) => {
  const { page, button, panel } = await openPopup(t, { around: HOSTILE, answer: TABLE });
  await button('Open the chat').click();
  await button('Full screen').click();
  await button('Close full screen').click({ trial: true });
  assert.deepEqual(await page.locator('dialog').boundingBox(), { x: 0, y: 0, ...DESKTOP.viewport });
  await page.keyboard.press('Escape');
  await page.locator('dialog').waitFor({ state: 'detached' });
  assert.ok(await panel.isVisible());
});

for (const [place, around] of Object.entries({ 'the page': '', 'a box that clips': HOSTILE })) {
  test(`from ${place} it prints its whole conversation after the page’s text`, async (t) => {
    const { page, button } = await openPopup(t, { around, answer: `${'A line.\n\n'.repeat(150)}The end.` });
    await button('Open the chat').click();
    const sheets = (await page.pdf({ format: 'A4' })).toString('latin1').match(/\/Type \/Page\b/g).length;
    assert.ok(sheets >= 5, `It took ${sheets} sheets.`);
    await page.emulateMedia({ media: 'print' });
    const [text, line] = await Promise.all(
      ['The page', 'A line.'].map((words) => page.getByText(words).first().boundingBox()),
    );
    assert.ok(line.y > text.y + text.height);
  });
}

test('a closed popup prints nothing', async (t) => {
  const { page } = await openPopup(t, { answer: 'Hello' });
  await page.emulateMedia({ media: 'print' });
  assert.equal(await page.locator('.panel:visible, .launcher:visible').count(), 0);
});

test('words in the launcher slot name the launcher', async (t) => {
  const { button, panel } = await openPopup(t, { inside: '<span slot="launcher">Need help?</span>' });
  await button('Need help?').click();
  assert.ok(await panel.isVisible());
});

test('a button in the launcher slot takes the launcher’s place, and gets the focus back', async (t) => {
  const { page, button } = await openPopup(t, { around: HOSTILE, inside: '<button slot="launcher">Help</button>' });
  await page.locator('.launcher').waitFor({ state: 'detached' });
  await button('Help').press('Enter');
  assert.equal(await button('Help').getAttribute('aria-expanded'), 'true');
  await page.locator('textarea:focus').press('Escape');
  await page.locator('[slot=launcher]:focus').waitFor();
});
