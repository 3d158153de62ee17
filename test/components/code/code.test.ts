import { expect } from '@open-wc/testing';
import { all, one, renderer } from '../../support/dom.js';

const LONG = 'many words '.repeat(30);

async function scrollsSideways(language, code) {
  const answer = await renderer({ blocks: [{ c: 'code', p: { language, code } }] });
  answer.style.width = '360px';
  const box = one(answer, 'pre');
  return box.scrollWidth > box.clientWidth;
}

describe('long lines of code', () => {
  for (const [what, language, code] of [
    ['prose', 'markdown', `# Title\n\n${LONG}`],
    ['JSON on one line', 'json', `{"text": "${LONG}"}`],
  ]) {
    it(`wrap in ${what}`, async () => expect(await scrollsSideways(language, code)).to.equal(false));
  }

  for (const [what, language, code] of [
    ['a markdown table', 'markdown', `| a | b |\n|---|---|\n| 1 | ${LONG} |`],
    ['a drawn tree', 'text', `src\n└── main.ts  ${LONG}`],
    ['indented JSON', 'json', `{\n  "text": "${LONG}"\n}`],
  ]) {
    it(`scroll in ${what}`, async () => expect(await scrollsSideways(language, code)).to.equal(true));
  }
});

describe('right-to-left text in code', () => {
  it('keeps the strings of a line in their order', async () => {
    const answer = await renderer({ blocks: [{ c: 'code', p: { language: 'python', code: 'x = ["أول", "ثان"]' } }] });
    const [first, second] = all(answer, '.string').map((string) => string.getBoundingClientRect());
    expect(first.right).to.be.below(second.left);
  });
});
