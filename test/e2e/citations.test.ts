// A citation's card, with a real mouse, keyboard and finger.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { show } from '../support/copying.js';
import { MODULE, openPage } from '../support/site.js';

const SOURCES = [
  { title: 'Ferry times', url: 'https://www.example.com/ferry', snippet: 'The first boat leaves at <b>six</b>.' },
  { title: 'A printed guide', snippet: 'Bring cash.' },
];
const RENDERER = '<outkit-renderer></outkit-renderer>';

async function openAnswer(context, { body = RENDERER, ...options } = {}) {
  const page = await openPage(context, MODULE + body, options);
  const blocks = [
    'It leaves early in the morning [1] and takes no cards [2].',
    { c: 'sources', p: { items: SOURCES } },
  ];
  await show(page, 'outkit-renderer', { blocks });
  return { page, citations: page.locator('.citation'), card: page.locator('outkit-citation-card') };
}

test('hovering shows the site, title and snippet, and asks for nothing but the code of the card', async (t) => {
  const { page, citations, card } = await openAnswer(t);
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await citations.first().hover();
  await card.waitFor();
  assert.deepEqual(await card.locator('span').allTextContents(), ['example.com', 'Ferry times', SOURCES[0].snippet]);
  assert.match(requests.join(' '), /^\S+\/parts\/prose-citation-popup-\S+\.js$/);
});

test('the card stays while the pointer is on it, and closes when that leaves', async (t) => {
  const { page, citations, card } = await openAnswer(t);
  await citations.first().hover();
  await card.hover();
  await page.waitForTimeout(500);
  assert.equal(await card.isVisible(), true);
  await page.mouse.move(900, 600);
  await card.waitFor({ state: 'detached' });
});

test('focus shows the card as the description of a named link', async (t) => {
  const { page, card } = await openAnswer(t);
  await page.keyboard.press('Tab');
  await card.waitFor();
  const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree');
  const link = nodes.find(({ name }) => name?.value === 'Source 1: Ferry times');
  assert.match(link.description.value, /example\.com.*first boat/);
});

test('Escape closes the card, and not the dialog around it', async (t) => {
  const { page, card } = await openAnswer(t, { body: `<dialog>${RENDERER}</dialog>` });
  await page.keyboard.press('Tab');
  await page.locator('body > dialog').evaluate((dialog) => dialog.showModal());
  await card.waitFor();
  await page.keyboard.press('Escape');
  await card.waitFor({ state: 'detached' });
  assert.equal(await page.locator('body > dialog').isVisible(), true);
});

test('a source without an address is a button with a card', async (t) => {
  const { page, card } = await openAnswer(t);
  await page.getByRole('button', { name: 'Source 2: A printed guide' }).click();
  await card.getByText('Bring cash.').waitFor();
  assert.equal(await card.locator('[href]').count(), 0);
});

const PHONE = { hasTouch: true, viewport: { width: 360, height: 400 } };

test('the first tap shows the card, which holds the link, and a tap elsewhere closes it', async (t) => {
  const { page, citations, card } = await openAnswer(t, PHONE);
  await citations.first().tap();
  assert.equal(await card.getByRole('link').getAttribute('href'), SOURCES[0].url);
  assert.equal(page.context().pages().length, 1);
  await page.touchscreen.tap(180, 390);
  await card.waitFor({ state: 'detached' });
});

test('at the foot of a narrow page, inside a scroller, the whole card shows', async (t) => {
  const body = `<div style="position: fixed; inset: auto 0 0; height: 3em; overflow: auto; contain: paint">${RENDERER}</div>`;
  const { page, citations, card } = await openAnswer(t, { body, ...PHONE });
  await citations.first().tap();
  await card.waitFor();
  await page.evaluate(() => new Promise(requestAnimationFrame));
  const { x, y, width, height } = await card.boundingBox();
  assert.ok(x >= 0 && x + width <= 360, 'It lies between the sides.');
  assert.ok(y >= 0 && y + height <= (await citations.first().boundingBox()).y, 'It lies above its citation.');
  await card.getByText('Ferry times').tap({ trial: true });
});

test('the card closes when its citation is scrolled away', async (t) => {
  const { page, card } = await openAnswer(t, { body: `${RENDERER}<div style="height: 300vh"></div>` });
  await page.keyboard.press('Tab');
  await card.waitFor();
  await page.waitForTimeout(200);
  await page.keyboard.press('End');
  await card.waitFor({ state: 'detached' });
});

test('the card closes when its citation goes', async (t) => {
  const { page, citations, card } = await openAnswer(t, PHONE);
  await citations.first().tap();
  await card.waitFor();
  await show(page, 'outkit-renderer', { blocks: ['Other words.'] });
  await card.waitFor({ state: 'detached' });
});
