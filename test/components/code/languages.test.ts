import { expect } from '@open-wc/testing';
import { loadHighlighter } from '../../../components/code/highlighter.js';
import { LANGUAGES } from '../../../components/code/languages.js';
import { all, domOf, element, one } from '../../support/dom.js';
import { SAMPLES } from './samples.js';

/** The class around the first place where `text` stands, or nothing if it has no colour. */
function colourOf(block, text) {
  const walker = document.createTreeWalker(one(block, 'code'), NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode;
    if (data.includes(text)) return parentElement.matches('.group') ? '' : parentElement.className;
  }
  return 'not in one piece';
}

describe('languages', () => {
  for (const [language, [code, colours]] of Object.entries(SAMPLES)) {
    it(`${language} has its colours`, async () => {
      const block = await element('outkit-code', { language, code });
      expect(Object.fromEntries(Object.keys(colours).map((text) => [text, colourOf(block, text)]))).to.eql(colours);
    });

    it(`${language} looks the same when it comes in small chunks`, async () => {
      const block = await element('outkit-code', { language, code: '' });
      for (let length = 1; length <= code.length; length++) {
        await Object.assign(block, { code: code.slice(0, length) }).flush();
      }
      const whole = await element('outkit-code', { language, code });
      expect(domOf(one(block, 'code'))).to.equal(domOf(one(whole, 'code')));
    });
  }

  it('every grammar loads, and keeps the text of code in any other language', async function () {
    this.timeout(60_000);
    const code = Object.values(SAMPLES)
      .map(([sample]) => sample)
      .join('\n');
    const oneNameEach = new Map([...LANGUAGES].map(([name, load]) => [load, name])).values();
    for (const language of oneNameEach) {
      const block = await element('outkit-code', { language, code });
      expect(one(block, 'code').textContent, language).to.equal(code);
      expect(all(block, '.group > span').length, language).to.be.above(0);
    }
  });

  for (const language of ['C++', 'language-js', '{r}', '.env', 'rust,ignore', 'js{1,3}']) {
    it(`a fence may name its language as ${language}`, async () => {
      expect(await loadHighlighter(language)).to.be.a('function');
    });
  }

  for (const language of ['text', 'plaintext', 'output', 'constructor']) {
    it(`${language} has no colour`, async () => expect(await loadHighlighter(language)).to.equal(undefined));
  }

  it('a file with no extension may be known by its name', async () => {
    const block = await element('outkit-code', { filename: 'app/Dockerfile', code: 'FROM node' });
    expect(colourOf(block, 'FROM')).to.equal('keyword');
  });
});
