import { expect } from '@open-wc/testing';
import { all, framesOf, one, renderer, shown, textsOf } from '../../support/dom.js';
import { streamed } from '../../support/streamed.js';

describe('a disclosure', () => {
  it('is a native one, with markdown inside and no tag in any frame', async () => {
    const { answer, frames } = await streamed(
      '<details>\n<summary>A *tip*</summary>\n\nStir **well**.\n\n</details>\n\nServe.',
    );
    expect(frames.filter((frame) => /[<>*]/.test(frame))).to.eql([]);
    expect(all(answer, 'details > summary > em, details strong, details + p').map((node) => node.textContent)).to.eql([
      'tip',
      'well',
      'Serve.',
    ]);
  });

  for (const [tag, isOpen] of [
    ['<details>', true],
    ['<details open>', false],
  ]) {
    it(`that began as ${tag} stays as the reader left it`, async () => {
      const answer = await renderer();
      await framesOf(answer, [`${tag}\n<summary>Tip</summary>\n\nStir`]);
      one(answer, 'summary').click();
      await framesOf(answer, [...' well.\n\n- a\n</details>\n\n| a |\n|-|\n| 1 |\n\nServe.']);
      answer.feedDone();
      await answer.flush();
      expect(one(answer, 'details').open).to.equal(isOpen);
    });
  }
});

describe('an HTML anchor', () => {
  it('keeps no attribute but its address', async () => {
    const answer = await renderer({
      markdown: '<a id="x" href="https://example.com/" onclick="f()">Go</a> [Go](https://example.com/)',
    });
    const [fromHtml, fromMarkdown] = all(answer, 'a');
    expect(fromHtml.outerHTML).to.equal(fromMarkdown.outerHTML);
  });

  it('is under the URL policy', async () => {
    const answer = await renderer({ markdown: '<a href="java&#115;cript:f()">Go</a>' });
    expect([shown(answer), all(answer, 'a').length]).to.eql(['Go', 0]);
  });
});

describe('direction', () => {
  const PERSIAN = 'Linux یک سیستم عامل آزاد است.';
  for (const [marker, selector] of [
    ['', 'p'],
    ['## ', 'h2'],
    ['- ', 'li'],
    ['> ', 'blockquote'],
  ]) {
    it(`of a ${selector} follows most of its words`, async () => {
      const { answer } = await streamed(marker + PERSIAN);
      expect(getComputedStyle(one(answer, selector)).direction).to.equal('rtl');
    });
  }
});

it('an amount at the end of an answer that was stopped shows', async () => {
  const answer = await renderer();
  await framesOf(answer, ['It costs $5']);
  answer.stop();
  await answer.flush();
  expect(textsOf(answer, '.prose p')).to.eql(['It costs $5']);
});
