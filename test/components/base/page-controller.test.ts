// The system is light here. `test/e2e/theme.test.ts` has the cases with a dark one.
import { expect, fixture, nextFrame, waitUntil } from '@open-wc/testing';
import '../../../components/chat.js';
import { all, one } from '../../support/dom.js';

const ANSWER = '<outkit-renderer markdown="Hello"></outkit-renderer>';
const schemeOf = (answer) => getComputedStyle(answer.shadowRoot.querySelector('.surface')).colorScheme;

async function answerIn(markup) {
  const page = await fixture(`<div>${markup}</div>`);
  const answer = one(page, 'outkit-renderer');
  await answer.flush();
  return { page, answer };
}

const inBox = (style) => answerIn(`<div style="${style}"><div>${ANSWER}</div></div>`);

let sheet;
beforeEach(() => (sheet = document.head.appendChild(document.createElement('style'))));
afterEach(() => sheet.remove());

describe('the auto theme', () => {
  for (const [style, expected] of [
    ['background: #111', 'dark'],
    ['background: navy', 'dark'],
    ['background: #ffcc00', 'light'],
    ['background: oklch(0.2 0.03 260)', 'dark'],
    ['background: oklch(0.97 0 none)', 'light'],
    ['background: lab(12 5 -20)', 'dark'],
    ['background: lch(90 20 100)', 'light'],
    ['background: color(display-p3 0.1 0.1 0.2)', 'dark'],
    ['background: color(srgb-linear 0.3 0.3 0.3)', 'light'],
    ['background: color(srgb none none 0.3)', 'dark'],
    ['background: color(xyz 0.02 0.02 0.02)', 'dark'],
    ['background: color-mix(in oklab, black 85%, white)', 'dark'],
    ['background: rgb(0 0 0 / 5%)', 'light'],
    ['background: rgb(0 0 0 / 90%)', 'dark'],
    ['background: linear-gradient(#001, #203)', 'dark'],
    ['background: radial-gradient(#000 1px, transparent 1px) #fff', 'light'],
    ['background: #111; display: contents', 'light'],
    ['color-scheme: only dark', 'dark'],
    ['color-scheme: light; background: #111', 'light'],
    ['color-scheme: light dark; background: #111', 'dark'],
  ]) {
    it(`is ${expected} from its first render inside "${style}"`, async () => {
      expect(schemeOf((await inBox(style)).answer)).to.equal(expected);
    });
  }

  it('sees a dark page through a translucent card', async () => {
    const { answer } = await answerIn(`<p style="background: #000"><b style="background: #fff2">${ANSWER}</b></p>`);
    expect(schemeOf(answer)).to.equal('dark');
  });

  it('follows the color-scheme of a meta tag', async () => {
    const { answer } = await inBox('');
    const meta = Object.assign(document.createElement('meta'), { name: 'color-scheme', content: 'dark' });
    document.head.append(meta);
    await nextFrame();
    const scheme = schemeOf(answer);
    meta.remove();
    expect(scheme).to.equal('dark');
  });

  it('follows a background around a slot that its parent renders after it is added', async () => {
    const parent = await fixture('<div></div>');
    parent.innerHTML = ANSWER;
    const answer = parent.firstElementChild;
    await answer.flush();
    const root = parent.attachShadow({ mode: 'open' });
    root.innerHTML = '<div style="background: #000"><slot></slot></div>';
    await nextFrame();
    expect(schemeOf(answer)).to.equal('dark');
    root.firstElementChild.style.background = '#fff';
    await nextFrame();
    expect(schemeOf(answer)).to.equal('light');
  });

  for (const [name, rule, change] of [
    ['a class', '.night { background: #000 }', (page) => page.classList.add('night')],
    ['an attribute', '[data-mode] { color-scheme: dark }', (page) => (page.dataset.mode = 'night')],
    ['a new rule', '', () => (sheet.textContent = 'body { background: #000 }')],
    ['a ticked box', 'body:has(:checked) { background: #000 }', (page) => one(page, 'input').click()],
    [
      'a class, with a slow transition',
      'div { transition: background-color 60s } .night { background: #000 }',
      (page) => page.classList.add('night'),
    ],
  ]) {
    it(`switches before the next paint with ${name}`, async () => {
      sheet.textContent = rule;
      const { page, answer } = await answerIn(`<input type="checkbox" />${ANSWER}`);
      await nextFrame();
      change(page);
      await nextFrame();
      expect(schemeOf(answer)).to.equal('dark');
    });
  }

  it('notices a rule that a script inserts', async () => {
    const { answer } = await inBox('');
    await nextFrame();
    await nextFrame();
    sheet.sheet.insertRule('body { background: #000 }');
    await waitUntil(() => schemeOf(answer) === 'dark', 'It stayed light', { timeout: 20_000 });
  });

  it('follows a move to another part of the page', async () => {
    const { page, answer } = await inBox('background: #000');
    page.append(answer);
    await answer.flush();
    expect(schemeOf(answer)).to.equal('light');
  });

  it('switches the answers of a chat with it', async () => {
    const chat = await fixture('<outkit-chat></outkit-chat>');
    await Object.assign(chat, { messages: [{ role: 'assistant', content: 'Hi' }] }).flush();
    chat.parentElement.style.background = '#000';
    await nextFrame();
    expect(schemeOf(one(chat, 'outkit-renderer'))).to.equal('dark');
  });

  for (const [background, expected] of [
    ['rgb(30, 30, 30)', 'rgb(30, 30, 30)'],
    ['rgb(250, 250, 240)', 'rgb(13, 20, 34)'],
  ]) {
    it(`paints ${expected} on a dark page whose --outkit-bg is ${background}`, async () => {
      const { answer } = await inBox(`background: #000; --outkit-bg: ${background}`);
      expect(getComputedStyle(one(answer, '.surface')).backgroundColor).to.equal(expected);
    });
  }

  it('adds no attribute to the element', async () => {
    expect((await inBox('background: #000')).answer.getAttributeNames()).to.eql(['markdown']);
  });
});

for (const theme of ['light', 'system']) {
  it(`the ${theme} theme ignores a dark page`, async () => {
    const { answer } = await inBox('background: #000');
    await Object.assign(answer, { theme }).flush();
    expect(schemeOf(answer)).to.equal('light');
  });
}

describe('a page with many answers', () => {
  const pageOf = async (count) => (await answerIn(`<p style="height: 100vh">${ANSWER}</p>`.repeat(count))).page;

  /** How many styles the kit reads after a change of class that leaves the theme as it is. */
  async function readsFor(count) {
    const page = await pageOf(count);
    for (let frame = 0; frame < 4; frame++) await nextFrame();
    const original = window.getComputedStyle;
    let reads = 0;
    window.getComputedStyle = (...input) => (reads++, original(...input));
    page.classList.add('scrolled');
    await Promise.resolve();
    window.getComputedStyle = original;
    page.remove();
    return reads;
  }

  it('pays no more for a change of class than a page with a few', async () => {
    const few = await readsFor(10);
    expect(few).to.be.above(0);
    expect(await readsFor(200)).to.equal(few);
  });

  it('switches those that are off screen too', async () => {
    const page = await pageOf(20);
    await nextFrame();
    page.style.background = '#000';
    await nextFrame();
    expect([...new Set(all(page, 'outkit-renderer').map(schemeOf))]).to.eql(['dark']);
  });
});
