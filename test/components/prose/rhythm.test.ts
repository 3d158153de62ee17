// How prose is set: the space between its nodes and the blocks beside them, weights, and direction.
import { expect } from '@open-wc/testing';
import { all, one, renderer } from '../../support/dom.js';

const TABLE = '| a | b |\n|-|-|\n| 1 | 2 |';
const CODE = '```\ncode\n```';
const boxOf = (element) => element.getBoundingClientRect();

/** The space in pixels between the last two nodes or blocks of `markdown`. */
async function lastGap(markdown) {
  const answer = await renderer({ markdown });
  const [before, after] = all(answer, '.prose > .group > *, .block > :not(outkit-text)').slice(-2);
  return Math.round(boxOf(after).top - boxOf(before).bottom);
}

const GAPS = [
  ['a heading', '## Title', ['Text', '- one', '> Quote', TABLE, CODE], 8],
  ['a large heading', '# Title', ['Text', TABLE], 8],
  ['a lead-in line', 'As follows:', ['- one', TABLE, CODE], 8],
  ['a bold line', '**Prices**', ['- one', TABLE], 8],
  ['a sentence', 'Text.', ['Text', '> Quote', TABLE, CODE], 16],
  ['a table', TABLE, ['Text', '- one', CODE], 16],
  ['a rule', 'Text.\n\n---', ['Text', '### Title', TABLE], 26],
];

for (const [name, first, followers, gap] of GAPS) {
  it(`the space after ${name} is the same whatever follows`, async () => {
    for (const next of followers) expect(await lastGap(`${first}\n\n${next}`), next).to.equal(gap);
  });
}

it('a section starts with the same space after text and after a block', async () => {
  for (const start of ['# Title', '### Title', '##### Title', '---']) {
    for (const first of ['Text.', TABLE]) expect(await lastGap(`${first}\n\n${start}`), start).to.equal(26);
  }
});

it('the space is the same across the edge of a group', async () => {
  for (const pair of ['## A\n\nText', '## A\n\n### B', 'So:\n\n- one', '---\n\nText', '---\n\n## A', 'A\n\nB']) {
    expect(await lastGap(`${'Text.\n\n'.repeat(15)}${pair}`), pair).to.equal(await lastGap(`Text.\n\n${pair}`));
  }
});

it('bold inside a heading has the weight of the heading', async () => {
  const answer = await renderer({ markdown: '## A **bold** word' });
  expect(getComputedStyle(one(answer, 'strong')).fontWeight).to.equal(getComputedStyle(one(answer, 'h2')).fontWeight);
});

it('inline code reads left to right in a right-to-left sentence', async () => {
  const answer = await renderer({ markdown: 'برای آزمایش از `--check` و سپس از `start()` استفاده کنید.' });
  for (const { firstChild: text } of all(answer, 'code')) {
    const lefts = [...text.data].map((_, index) => {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + 1);
      return boxOf(range).left;
    });
    expect(lefts).to.eql(lefts.toSorted((a, b) => a - b));
  }
  expect(all(answer, 'code')).to.have.length(2);
});

for (const [markdown, side] of [
  ['- The first item here\n\n- سلام\n\n- The third item here', 'left'],
  ['- این مورد نخست است\n\n- Hello\n\n- این مورد سوم است', 'right'],
]) {
  it(`in a loose list with markers on the ${side}, an item of the other direction stays beside its own`, async () => {
    const item = all(await renderer({ markdown }), 'li')[1];
    const range = new Range();
    range.selectNodeContents(item.firstChild);
    expect(boxOf(range)[side]).to.be.closeTo(boxOf(item)[side], 1);
  });
}
