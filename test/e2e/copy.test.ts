// What a selection gives when it is copied.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ANSWER, ANSWER_AS_TEXT, copy, drag, pointAt, pressWithControl, show } from '../support/copying.js';
import { MODULE, openPage } from '../support/site.js';

const RENDERER = '<outkit-renderer></outkit-renderer>';

async function openAnswer(context, properties = { markdown: ANSWER }, body = RENDERER) {
  const page = await openPage(context, MODULE + body, { viewport: { width: 800, height: 1000 } });
  await show(page, 'outkit-renderer', properties);
  return page;
}

async function copyAll(page) {
  await pressWithControl(page, 'a');
  return copy(page);
}

test('Select All copies a renderer that is alone on its page', async (t) => {
  assert.equal((await copyAll(await openAnswer(t))).text, ANSWER_AS_TEXT);
});

test('Select All after a click in one block copies the whole page', async (t) => {
  const page = await openAnswer(t, undefined, `<h1>Top</h1>${RENDERER}<p>End</p>`);
  await page.mouse.click(...(await pointAt(page, 'words')));
  assert.equal((await copyAll(page)).text, `Top\n\n${ANSWER_AS_TEXT}\n\nEnd`);
});

test('Select All in the chat copies an answer that was announced once', async (t) => {
  const routes = {
    '/api/chat': (_, response) => response.writeHead(200, { 'content-type': 'text/plain' }).end(ANSWER),
  };
  const page = await openPage(t, `${MODULE}<outkit-chat></outkit-chat>`, { routes });
  await show(page, 'outkit-chat', {});
  await page.locator('outkit-chat').evaluate((chat) => chat.send('Two\n  lines').then(() => chat.flush()));
  assert.equal((await copyAll(page)).text, `Two\n  lines\n\n${ANSWER_AS_TEXT}`);
});

test('the HTML of a copy has standard elements and no controls', async (t) => {
  const { html } = await copyAll(await openAnswer(t));
  assert.match(html, /<h2>Plan<\/h2>.*<table>.*<th>.*Item.*<\/th>.*<ol>.*<li value="3">.*<pre>if a:/s);
  assert.doesNotMatch(html, /<button|<svg|outkit-|2 rows/);
});

for (const [what, from, to, text] of [
  ['a formula as its TeX', 'The area', 'in all!', 'The area is $\\frac{b h}{2}$ in all!'],
  ['a table as rows', 'all!', 'Boil', 'all!\n\nItem\tCost\nTea\t3\nMilk\t\n\n3. Boil'],
  ['words of one item without its marker', 'Drain', 'Drain', 'Drain'],
  ['several items with their markers', 'salt', 'Drain', '3. - salt\n   - oil\n4. Drain'],
  ['words of one cell alone', 'Tea', 'Tea', 'Tea'],
  ['code as it was typed', 'if', '# twice', 'if a:\n\n    print(a)  # twice'],
]) {
  test(`a selection by mouse gives ${what}`, async (t) => {
    const page = await openAnswer(t);
    await drag(page, from, to);
    assert.equal((await copy(page)).text, text);
  });
}

test('an element that stands alone is copied, and a cell cannot become a formula', async (t) => {
  const page = await openPage(t, `${MODULE}<outkit-table></outkit-table>`);
  await show(page, 'outkit-table', { columns: ['Name', 'Sum'], rows: [['=A1', '-3']] });
  const { text, html } = await copyAll(page);
  assert.equal(text, "Name\tSum\n'=A1\t-3");
  assert.match(html, /<td>'=A1<\/td>/);
});

test('blocks keep their numbers, ticks, labels and citations, and what is folded stays out', async (t) => {
  const blocks = [
    { c: 'reasoning', p: { content: 'Folded away' } },
    { c: 'steps', p: { start: 2, items: [{ title: 'Mix', content: 'Gently [1]' }, 'Bake'] } },
    { c: 'checkbox', p: { items: [{ label: 'Eggs', checked: true }, 'Flour'] } },
    { c: 'keyvalue', p: { items: { Oven: '180 °C', Time: '1 h' } } },
    { c: 'sources', p: { items: [{ title: 'Baking', url: 'https://example.com/a' }] } },
  ];
  const expected = [
    'Reasoning',
    '2. Mix\n   Gently [1]\n3. Bake',
    '- [x] Eggs\n- [ ] Flour',
    'Oven: 180 °C\nTime: 1 h',
    'Sources',
    '1. Baking example.com',
  ];
  assert.equal((await copyAll(await openAnswer(t, { blocks }))).text, expected.join('\n\n'));
});

test("a selection of the page's own text is left to the browser", async (t) => {
  const page = await openAnswer(t, undefined, `<p style="color: teal">Own text</p>${RENDERER}`);
  await drag(page, 'Own', 'text');
  assert.match((await copy(page)).html, /color/);
});

test('a page that handles copy itself keeps its result', async (t) => {
  const script = `<script>document.oncopy = (event) => { event.clipboardData.setData('text/plain', 'Mine'); return false; }</script>`;
  assert.equal((await copyAll(await openAnswer(t, undefined, script + RENDERER))).text, 'Mine');
});

test('Select All in a text box selects only its text', async (t) => {
  const page = await openAnswer(t, undefined, `<input value="Typed">${RENDERER}`);
  await page.locator('body > input').click();
  assert.equal((await copyAll(page)).text, 'Typed');
});
