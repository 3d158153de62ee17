// The main flows in a stock Firefox, through WebDriver BiDi. Playwright drives only its own build, so this uses Puppeteer.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import * as ai from 'ai';
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../../scripts/find-firefox.js';
import { aiRoute } from '../support/ai-route.js';
import { ANSWER, ANSWER_AS_TEXT, copy, drag, pressWithControl, show } from '../support/copying.js';
import { EVERY_BLOCK, MODULE, site } from '../support/site.js';

const executablePath = findFirefox();
/** Keeps Firefox's own services off the network. */
const extraPrefsFirefox = { 'network.dns.disabled': true };

describe('Firefox', { skip: !executablePath && !process.env.CI && 'Install Firefox, or set FIREFOX_PATH.' }, () => {
  let browser;
  before(async () => (browser = await puppeteer.launch({ browser: 'firefox', executablePath, extraPrefsFirefox })));
  after(() => browser?.close());

  async function open(context, body, routes) {
    const page = await browser.newPage();
    context.after(() => page.close());
    await page.goto(await site(context, { '/': `<!doctype html>${MODULE}${body}`, ...routes }));
    return page;
  }

  const textsOf = (page, selector) =>
    page.$$eval(`>>> ${selector}`, (nodes) => nodes.map((node) => node.textContent.trim()));
  const click = async (page, selector) => (await page.waitForSelector(`>>> ${selector}`)).click();

  async function until(page, selector, pattern) {
    for (let tries = 0; !pattern.test((await textsOf(page, selector)).join()); tries++) {
      assert.ok(tries < 300, `No ${selector} matches ${pattern}`);
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
  }

  test('streams into a table that sorts, and resumes after a drop', async (t) => {
    const page = await open(
      t,
      '<outkit-renderer src="/api/stream?speed=500&fault=drop&run=firefox"></outkit-renderer>',
    );
    await until(page, 'pre', /max: 350/);
    for (let turn = 0; turn < 2; turn++) await click(page, 'th:nth-child(2) button');
    assert.deepEqual(await textsOf(page, 'td:nth-child(2)'), ['$1.2k', '$420', '$85', '$19']);
  });

  test('draws every block, and sends a form', async (t) => {
    const page = await open(t, '<outkit-renderer></outkit-renderer>');
    await page.$eval('outkit-renderer', (answer, blocks) => Object.assign(answer, { blocks }).flush(), EVERY_BLOCK);
    const counts = ['.skeleton', '.plot', 'math'].map(async (selector) => (await textsOf(page, selector)).length);
    assert.deepEqual(await Promise.all(counts), [0, 8, 2]);
    await page.type('>>> #field-0', 'Guest');
    await page.keyboard.press('Enter');
    await until(page, 'form [role=status]', /Sent/);
  });

  test('typesets in the kit’s font under a strict policy, and keeps a long formula inside the page', async (t) => {
    const page = await browser.newPage();
    t.after(() => page.close());
    const home = `<!doctype html>${MODULE}<outkit-renderer></outkit-renderer>`;
    await page.goto(await site(t, { '/': home }, { 'content-security-policy': "default-src 'self'" }));
    const markdown = `So $${'x^2 + '.repeat(80)}1$ it is.`;
    await page.$eval('outkit-renderer', (answer, markdown) => Object.assign(answer, { markdown }).flush(), markdown);
    assert.deepEqual(await page.evaluate(() => [...document.fonts].map(({ status }) => status)), ['loaded']);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  });

  test('copies all of an answer as clean text', async (t) => {
    const page = await open(t, '<outkit-renderer></outkit-renderer>');
    await show(page, 'outkit-renderer', { markdown: ANSWER });
    await pressWithControl(page, 'a');
    assert.equal((await copy(page)).text, ANSWER_AS_TEXT);
  });

  test('copies a selection by mouse across the blocks of a chat', async (t) => {
    const page = await open(t, '<outkit-chat style="height: 60em; max-height: none"></outkit-chat>');
    await show(page, 'outkit-chat', { messages: [{ role: 'assistant', content: ANSWER }] });
    await drag(page, 'The area', 'Boil');
    assert.equal((await copy(page)).text, ANSWER_AS_TEXT.match(/The area[^]*Boil/)[0]);
  });

  test('chats, with an approval and a reload', async (t) => {
    const route = aiRoute(ai);
    const page = await open(t, '<outkit-chat storage-key="k"></outkit-chat>', { '/api/chat': route.handle });
    await (await page.waitForSelector('>>> textarea')).type('hike');
    await page.keyboard.press('Enter');
    await until(page, '.question', /Approve/);
    await click(page, '.question .primary');
    await until(page, '.announcer', /42A/);
    await page.reload();
    await until(page, 'p', /42A/);
    assert.deepEqual([route.ran, route.faults], [['get_forecast', 'book_train'], []]);
  });
});
