import { expect } from '@open-wc/testing';
import { defineBlock } from '../../../src/blocks/index.js';
import { all, framesOf, one, renderer } from '../../support/dom.js';
import { collectWarnings, lifeOf, showsInside, spy } from './spy.js';

const fence = (language, code = 'Oslo') => `\`\`\`${language}\n${code}\n\`\`\``;
const inList = (text) => `- Here:\n\n${text.replace(/^/gm, '  ')}\n- There`;

async function answerWith(markdown, map = spy(), fences = { geo: 'map' }) {
  return { answer: await renderer({ views: { map }, fences, markdown }), map };
}

describe('fences', () => {
  collectWarnings();

  it('gives a view the code and the language, in any letter case', async () => {
    const { map } = await answerWith(fence('GEO title="a.geo"'));
    expect(map.log.created).to.deep.equal([{ code: 'Oslo', language: 'GEO' }]);
  });

  it('leaves other languages as code', async () => {
    const { answer, map } = await answerWith(`${fence('geojson')}\n\n${fence('constructor')}`);
    expect(all(answer, 'outkit-code')).to.have.length(2);
    expect(map.log.created).to.deep.equal([]);
  });

  it("can name a block of the page's", async () => {
    customElements.define('my-score', class extends HTMLElement {});
    defineBlock({ name: 'score', tag: 'my-score' });
    const { answer } = await answerWith(fence('abc', 'CDE'), spy(), { abc: 'score' });
    expect(one(answer, 'my-score')).to.include({ code: 'CDE', language: 'abc' });
  });

  it('leaves the blocks, and so the markdown, as they were', async () => {
    const { answer } = await answerWith(fence('geo'));
    expect(answer.toMarkdown()).to.equal(fence('geo'));
  });

  it('can take a math fence', async () => {
    const { map } = await answerWith(fence('math', 'x^2'), spy(), { math: 'map' });
    expect(map.log.created).to.deep.equal([{ code: 'x^2', language: 'math' }]);
  });

  it('shows code where the name is that of nothing', async () => {
    const { answer } = await answerWith(fence('geo'), spy(), { geo: 'missing' });
    expect(one(answer, 'outkit-code').code).to.equal('Oslo');
  });

  for (const [place, wrap] of Object.entries({ alone: (text) => text, 'in a list': inList })) {
    it(`${place}: one view grows with the code`, async () => {
      const { answer, map } = await answerWith('');
      await framesOf(answer, wrap(fence('geo', 'Oslo\nRome')));
      answer.feedDone();
      await answer.flush();
      expect(lifeOf(map)).to.deep.equal({ created: 1, destroyed: 0 });
      expect(map.log.updated.map(({ code }) => code)).to.include.members(['Os', 'Oslo\nRome']);
      expect(map.log.hosts.at(-1).streaming).to.equal(false);
      expect(showsInside(map.log.containers[0], answer, place === 'alone' ? '.block' : 'li')).to.equal(true);
    });

    it(`${place}: the code shows if the view fails`, async () => {
      const { answer } = await answerWith(wrap(fence('geo')), spy({ failsIn: 'create' }));
      expect(one(answer, 'outkit-code').code).to.equal('Oslo');
    });

    it(`${place}: a view named code replaces the code block`, async () => {
      const code = spy();
      await renderer({ views: { code }, markdown: wrap(fence('js')) });
      expect(code.log.created).to.deep.equal([{ code: 'Oslo', language: 'js', filename: '' }]);
    });
  }
});
