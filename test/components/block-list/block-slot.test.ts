// This page has the renderer alone, so every other element loads on first use. The tests' shared helpers would load all.
import { expect, fixture, html } from '@open-wc/testing';
import { provideElements } from '../../../components/base/load-element.js';
import '../../../components/define/renderer.js';
import { LAZY_ELEMENTS } from '../../../components/lazy/elements.js';
import { EXAMPLES } from '../../../demo/gallery-examples.js';
import { BUILT_IN_BLOCKS } from '../../../src/blocks/built-in.js';
import { toMarkdown } from '../../../src/blocks/index.js';

const exampleOf = (name) => EXAMPLES.find(({ block }) => block.component === name).block;
const contentOf = (answer) => answer.shadowRoot.querySelector('.block > *');

async function answerWith(block) {
  const answer = await fixture(html`<outkit-renderer .spec=${block}></outkit-renderer>`);
  await answer.flush();
  return answer;
}

const lazyBlocks = BUILT_IN_BLOCKS.filter(({ tag }) => !customElements.get(tag));

const firstTextIn = (value) => (typeof value === 'string' ? value : firstTextIn(Object.values(value)[0]));

describe('a block whose element fails to load', () => {
  const { warn } = console;
  const offline = () => Promise.reject(new Error('Offline'));
  before(() => {
    console.warn = () => {};
    provideElements(Object.fromEntries(Object.keys(LAZY_ELEMENTS).map((tag) => [tag, offline])));
  });
  after(() => {
    console.warn = warn;
    provideElements(LAZY_ELEMENTS);
  });

  for (const { name } of lazyBlocks) {
    it(`${name} shows its fallback`, async () => {
      const answer = await answerWith({ ...exampleOf(name), fallback: 'In its place' });
      expect(contentOf(answer).content).to.equal('In its place');
    });

    if (!toMarkdown([exampleOf(name)])) {
      it(`${name}, which has no markdown form, shows its props as text`, async () => {
        const block = exampleOf(name);
        expect(contentOf(await answerWith(block)).content).to.include(firstTextIn(block.props));
      });
    } else {
      it(`${name} with no fallback shows its markdown form`, async () => {
        const block = exampleOf(name);
        expect(contentOf(await answerWith(block)).content).to.equal(toMarkdown([block]));
      });
    }
  }
});

describe('once its element can be loaded, a block loads it on first use', () => {
  for (const { name, tag } of lazyBlocks) {
    it(name, async () => {
      expect(contentOf(await answerWith(exampleOf(name))).localName).to.equal(tag);
    });
  }
});
