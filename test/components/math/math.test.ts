import { expect } from '@open-wc/testing';
import { all, one, renderer, shown } from '../../support/dom.js';
import { streamed } from '../../support/streamed.js';

describe('math', () => {
  for (const [markdown, display] of [
    ['So $x^2$ it is', false],
    ['So \\(x^2\\) it is', false],
    ['So $$x^2$$ it is', true],
    ['So\n\\[\nx^2\n\\]\nit is', true],
    ['So\n\n$$\n- x^2\n=\ny\n$$\n\nit is', true],
  ]) {
    it(`typesets ${JSON.stringify(markdown)}, and shows no source on the way`, async () => {
      const { answer, frames } = await streamed(markdown);
      expect([all(answer, 'math msup').length, one(answer, 'outkit-math').display]).to.eql([1, display]);
      expect(frames.filter((text) => /[$\\^]/.test(text))).to.eql([]);
    });
  }

  it('an invalid formula, and one that would link or load, shows its source', async () => {
    for (const tex of ['\\frac{1', '\\href{javascript:x}{y}', '\\includegraphics{https://example.com/a.png}']) {
      const answer = await renderer({ markdown: `$$${tex}$$` });
      expect([shown(answer), all(answer, '[href], img').length]).to.eql([tex, 0]);
    }
  });
});
