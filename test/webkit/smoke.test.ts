// The main flows in WebKitGTK. With `SCREENSHOTS` set to a folder, each test leaves a picture of its end there.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, describe, test } from 'node:test';
import * as ai from 'ai';
import { aiRoute } from '../support/ai-route.js';
import { ANSWER, ANSWER_AS_TEXT, copy, drag, pressWithControl, show } from '../support/copying.js';
import { EVERY_BLOCK, MODULE, site } from '../support/site.js';
import { startWebKit } from './support/driver.js';
import { pageOf } from './support/page.js';

const webKit = await startWebKit();
after(() => webKit.stop());
const page = pageOf(webKit.send);

const RENDERER = '<outkit-renderer></outkit-renderer>';
const CATCH_ERRORS = `window.errors = [];
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));`;
/** The browser's window can be no narrower. */
const PHONE = [450, 800];

async function open(context, body, { routes, headers, size = [1000, 1000] } = {}) {
  const home = `<!doctype html><html lang="en"><script src="/errors.js"></script>${MODULE}${body}`;
  await page.resize(...size);
  await page.goto(await site(context, { '/': home, '/errors.js': CATCH_ERRORS, ...routes }, headers));
}

async function openAnswer(context, properties, options?) {
  await open(context, RENDERER, options);
  await show(page, 'outkit-renderer', properties);
}

afterEach(async ({ name }) => {
  const folder = process.env.SCREENSHOTS;
  if (folder) writeFileSync(join(folder, `${name.replace(/\W+/g, '-')}.png`), await page.screenshot());
  assert.deepEqual(await page.evaluate(() => window.errors), []);
});

const fitsWindow = () => page.evaluate(() => document.documentElement.scrollWidth <= innerWidth);
const exampleOf = (name) => EVERY_BLOCK.find(({ component }) => component === name);

describe('an answer', () => {
  test('takes the page’s brand, and follows its theme and its language', async (t) => {
    await open(t, `<body style="--outkit-primary: #fc0">${RENDERER}`);
    await show(page, 'outkit-renderer', { blocks: [{ c: 'form', p: { fields: ['Name'] } }] });
    await page.evaluate(() => {
      document.body.style.background = 'oklch(0.2 0.02 260)';
      document.documentElement.lang = 'de';
    });
    await page.untilText('.primary', /Absenden/);
    const look = await page.evaluate(() => {
      const { colorScheme, backgroundColor, color } = getComputedStyle(findAll('.primary')[0]);
      return [colorScheme, backgroundColor, color];
    });
    assert.deepEqual(look, ['dark', 'rgb(255, 204, 0)', 'color(srgb 0 0 0)']);
  });

  test('streams into a table that sorts, and resumes after a drop', async (t) => {
    await open(t, '<outkit-renderer src="/api/stream?speed=500&fault=drop&run=webkit"></outkit-renderer>');
    await page.untilText('pre', /max: 350/);
    for (let turn = 0; turn < 2; turn++) await page.click('th:nth-child(2) button');
    assert.deepEqual(await page.textsOf('td:nth-child(2)'), ['$1.2k', '$420', '$85', '$19']);
  });

  test('draws every block inside a narrow window', async (t) => {
    await openAnswer(t, { blocks: EVERY_BLOCK, theme: 'dark' }, { size: PHONE });
    const counts = await page.evaluate(() => ['.skeleton', '.plot', 'math'].map((each) => findAll(each).length));
    assert.deepEqual(counts, [0, 8, 2]);
    assert.ok(await fitsWindow());
  });

  test('shows a chart’s values under the pointer', async (t) => {
    const props = { labels: ['May'], series: [{ name: 'Tents', data: [123] }] };
    await openAnswer(t, { blocks: [{ component: 'chart', props }] });
    await page.hover('.plot');
    await page.untilText('.tooltip', /Tents.*123/s);
  });

  test('follows each change of its design', async (t) => {
    await openAnswer(t, { markdown: 'Hello' });
    const colours = ['rgb(1, 0, 0)', 'rgb(2, 0, 0)'];
    for (const colour of colours) {
      await show(page, 'outkit-renderer', { design: { '--outkit-text': colour } });
      assert.equal(await page.evaluate(() => getComputedStyle(findAll('p')[0]).color), colour);
    }
  });

  test('sends a form', async (t) => {
    await openAnswer(t, { blocks: [exampleOf('form')] });
    await page.click('#field-0');
    await page.keyboard.type('Guest');
    await page.keyboard.press('Enter');
    await page.untilText('form [role=status]', /Sent/);
  });

  test('shows a citation’s card under the pointer, inside the window', async (t) => {
    const items = [{ title: 'Ferry times', url: 'https://a.test/', snippet: 'The first boat leaves at six.' }];
    const blocks = ['It leaves early in the morning, from the pier [1].', { c: 'sources', p: { items } }];
    await openAnswer(t, { blocks }, { size: PHONE });
    await page.hover('.citation');
    await page.untilText('span', /first boat/);
    await page.until(() => {
      const { left, right, top } = findAll('outkit-citation-card')[0].getBoundingClientRect();
      return left >= 0 && right <= innerWidth && top >= findAll('.citation')[0].getBoundingClientRect().bottom;
    });
  });
});

const feed = (text) =>
  page.evaluate(async (pieces) => {
    await customElements.whenDefined('outkit-renderer');
    const answer = document.querySelector('outkit-renderer');
    for (const piece of pieces) {
      answer.feedText(piece);
      await answer.flush();
      await new Promise(requestAnimationFrame);
    }
  }, text);

describe('a selection', () => {
  for (const [place, word, start, rest] of [
    ['prose', 'Apples', 'Apples here', [' and **more**', '\n\n- next']],
    ['code', 'boats', '```js\nboats here', Array(40).fill('(1);\n')],
    ['a table', 'Cairo', '| a |\n|-|\n| Cairo here |\n', Array(70).fill('| 2 |\n')],
  ]) {
    test(`in ${place} survives the chunks that follow`, async (t) => {
      await open(t, RENDERER);
      await feed([start]);
      await drag(page, word, word);
      await feed(rest);
      // WebKit gives only the selected text that it draws.
      await page.until((selected) => String(getSelection()) === selected, word);
    });
  }
});

describe('a table', () => {
  const rows = Array.from({ length: 400 }, (_, index) => `| Item ${index} | ${index * 7} |`);
  const markdown = ['| Name | Count |', '|---|---|', ...rows].join('\n');

  test('keeps the cells of a long one under their headings', async (t) => {
    await openAnswer(t, { markdown });
    const [heading, cell] = [await page.boxOf('th:nth-child(2)'), await page.boxOf('td:nth-child(2)')];
    assert.ok(Math.abs(heading.right - cell.right) < 1 && Math.abs(heading.left - cell.left) < 1);
  });

  test('still draws its first rows when it has become long while streaming', async (t) => {
    await open(t, RENDERER);
    await feed(markdown.split(/^/m).slice(0, 75));
    await page.until(() => findAll('td')[0].innerText === 'Item 0');
  });

  test('fills the window, and comes back on Escape', async (t) => {
    await openAnswer(t, { markdown });
    await page.click('.full-screen');
    const { width, height } = await page.boxOf('dialog > .frame');
    assert.deepEqual([width, height], await page.evaluate(() => [innerWidth, innerHeight]));
    await page.keyboard.press('Escape');
    await page.until(() => !findAll('dialog').length && findAll('.full-screen:focus').length);
  });
});

describe('math', () => {
  test('is set in the kit’s font under a strict policy, and a long formula stays inside the page', async (t) => {
    const headers = { 'content-security-policy': "default-src 'self'" };
    await openAnswer(t, { markdown: `So $${'x^2 + '.repeat(80)}1$ it is.` }, { headers });
    assert.deepEqual(await page.evaluate(() => [...document.fonts].map(({ status }) => status)), ['loaded']);
    assert.ok(await fitsWindow());
  });

  test('keeps each side of aligned equations inside its cell, against the sign', async (t) => {
    await openAnswer(t, { markdown: String.raw`$$\begin{aligned} f(x) &= x^2 \\ g &= 2 \end{aligned}$$` });
    const gaps = await page.evaluate(() =>
      findAll('.tml-right').map(
        (cell) => cell.getBoundingClientRect().right - cell.firstChild.getBoundingClientRect().right,
      ),
    );
    assert.deepEqual(
      gaps.map((gap) => Math.abs(gap) < 1),
      [true, true],
    );
  });

  test('sets a fraction in a line of text smaller than one that asks for display size', async (t) => {
    await openAnswer(t, { markdown: String.raw`Either $\frac{a}{b}$ or $\dfrac{a}{b}$.` });
    const [inline, display] = await page.evaluate(() =>
      findAll('mfrac > :first-child').map((term) => parseFloat(getComputedStyle(term).fontSize)),
    );
    assert.ok(inline < display * 0.8, `${inline} and ${display}`);
  });
});

describe('copying', () => {
  test('gives all of an answer as clean text', async (t) => {
    await openAnswer(t, { markdown: ANSWER });
    await pressWithControl(page, 'a');
    assert.equal((await copy(page)).text, ANSWER_AS_TEXT);
  });

  test('gives a selection by mouse across the blocks of a chat', async (t) => {
    await open(t, '<outkit-chat style="height: 56em; max-height: none"></outkit-chat>');
    await show(page, 'outkit-chat', { messages: [{ role: 'assistant', content: ANSWER }] });
    await drag(page, 'The area', 'Boil');
    assert.equal((await copy(page)).text, ANSWER_AS_TEXT.match(/The area[^]*Boil/)[0]);
  });
});

describe('the chat', () => {
  async function openChat(context, body, size?) {
    const route = aiRoute(ai);
    await open(context, body, { routes: { '/api/chat': route.handle }, size });
    return route;
  }

  async function say(text) {
    await page.click('textarea');
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
  }

  test('answers, with an approval and a reload', async (t) => {
    const route = await openChat(t, '<outkit-chat storage-key="k"></outkit-chat>');
    await say('hike');
    await page.untilText('.question', /Approve/);
    await page.click('.question .primary');
    await page.untilText('.announcer', /42A/);
    await page.reload();
    await page.untilText('p', /42A/);
    assert.deepEqual([route.ran, route.faults], [['get_forecast', 'book_train'], []]);
  });

  test('follows a long answer to its end', async (t) => {
    await openChat(t, '<outkit-chat theme="dark" style="height: 24em"></outkit-chat>', PHONE);
    await say('hike');
    await page.untilText('.question', /Approve/);
    await page.until(
      () => findAll('.question')[0].getBoundingClientRect().bottom < findAll('textarea')[0].getBoundingClientRect().top,
    );
  });

  test('opens as a popup, answers, and closes on Escape', async (t) => {
    await openChat(t, '<outkit-chat mode="popup"></outkit-chat>');
    await page.click('.launcher');
    await page.until(() => findAll('textarea:focus').length);
    await say('say Hello there');
    await page.untilText('.announcer', /Hello there/);
    await page.keyboard.press('Escape');
    await page.until(() => findAll('.launcher[aria-expanded=false]:focus').length);
  });

  test('keeps the popup’s text box inside a narrow window', async (t) => {
    await openChat(t, '<outkit-chat mode="popup" open></outkit-chat>', PHONE);
    await say('hike');
    await page.untilText('.question', /Approve/);
    const { left, right, bottom } = await page.boxOf('textarea');
    const [width, height] = await page.evaluate(() => [innerWidth, innerHeight]);
    assert.ok(left >= 0 && right <= width && bottom <= height);
  });
});
