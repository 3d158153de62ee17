import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { enhance } from '../../../src/enhance/enhance.js';
import '../../../components/index.js';
import { all, domOf, framesOf, one, renderer, shown } from '../../support/dom.js';
import { check, chunkSizes, cut, markdownSoup } from '../../support/property.js';

const show = (answer, blocks) => Object.assign(answer, { blocks }).flush();

describe('text that grows', () => {
  it('reaches the page and its element’s `content` without an update of that element', async () => {
    const answer = await renderer();
    await framesOf(answer, ['One ']);
    const text = one(answer, 'outkit-text');
    let updates = 0;
    text.addController({ hostUpdated: () => updates++ });
    expect(await framesOf(answer, ['two ', '**three**'])).to.eql(['One two', 'One two three']);
    expect(text.content).to.equal('One two **three**');
    expect(updates).to.equal(0);
  });

  it('looks in every frame as it does when all of it comes at once', async () => {
    const textsIn = (answer) => all(answer, 'outkit-text').map(domOf);
    await check(
      fc.asyncProperty(markdownSoup, chunkSizes, async (text, sizes) => {
        const [streamed, atOnce] = [await renderer(), await renderer()];
        await framesOf(streamed, cut(text, sizes));
        await framesOf(atOnce, [text]);
        expect(textsIn(streamed)).to.eql(textsIn(atOnce));
      }),
      50,
    );
  });

  it('can go back to what it was before it grew', async () => {
    const answer = await renderer({ streaming: true, blocks: enhance('One') });
    await show(answer, enhance('One two'));
    await show(answer, [{ c: 'text', p: { content: 'One' } }]);
    expect(shown(answer)).to.equal('One');
  });

  it('gets a caption that comes with a later version', async () => {
    const answer = await renderer({ streaming: true, blocks: enhance('One') });
    await show(answer, [{ ...enhance('One two')[0], meta: { title: 'Count' } }]);
    expect(shown(one(answer, '.caption'))).to.equal('Count');
  });
});
