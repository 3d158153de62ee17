import { expect } from '@open-wc/testing';
import { framesOf, one, renderer, shown } from '../../support/dom.js';

describe('<outkit-reasoning>', () => {
  it('is open while it streams, then folded with its duration', async () => {
    const look = (root) => [one(root, 'details').open, shown(one(root, 'summary'))];
    const [thinking, after] = await framesOf(await renderer(), ['<think>Hm', '</think>Yes'], look);
    expect(thinking).to.eql([true, 'Thinking']);
    expect(after.join()).to.match(/^false,Thought for \d+ s$/);
  });

  it('stays open while the reader has text selected in it', async () => {
    const answer = await renderer();
    await framesOf(answer, ['<think>Hm']);
    getSelection().setBaseAndExtent(one(answer, 'p').firstChild, 0, one(answer, 'p').firstChild, 2);
    expect(await framesOf(answer, ['</think>Yes'], (root) => one(root, 'details').open)).to.eql([true]);
  });
});

it('reasoning that is all of an answer shows without a click, and folds when an answer follows it', async () => {
  const isOpen = async (markdown) => one(await renderer({ markdown }), 'details').open;
  expect(await isOpen('<think>Use teal.')).to.equal(true);
  expect(await isOpen('<think>Which?</think>Use teal.')).to.equal(false);
});
