import { expect, fixture, html, nextFrame } from '@open-wc/testing';
import { LitElement } from 'lit';
import { catalogPrompt, defineBlock } from '../../../components/index.js';
import { all, click, framesOf, listen, one, renderer, shown, textsOf } from '../../support/dom.js';
import { responseOf, sse } from '../../support/streams.js';

const text = (content) => ({ c: 'text', p: { content } });
const TABLE = { c: 'table', p: { columns: ['n'], rows: [[2], [1]] } };
const colourOf = (answer) => getComputedStyle(one(answer, 'p')).color;
const tagsOf = (answer) => all(answer, '.block > *').map(({ localName }) => localName);

describe('<outkit-renderer>', () => {
  it('shows blocks, a spec or markdown, whichever came last', async () => {
    const answer = await renderer({ blocks: [text('one')] });
    const seen = [shown(answer)];
    for (const properties of [
      { spec: text('two') },
      { markdown: 'three' },
      { markdown: 'three four' },
      { blocks: [text('five')] },
    ]) {
      await Object.assign(answer, properties).flush();
      seen.push(shown(answer));
    }
    expect(seen).to.eql(['one', 'two', 'three', 'three four', 'five']);
  });

  it('shows its placeholder, a skeleton or a cursor while it has nothing else', async () => {
    const answer = await fixture(
      html`<outkit-renderer skeleton-type="table"><i slot="placeholder">Ask</i></outkit-renderer>`,
    );
    const visible = async (properties) => {
      await Object.assign(answer, properties).flush();
      return all(answer, 'i[slot], .skeleton, .cursor')
        .filter((node) => node.checkVisibility())
        .map((node) => node.className || node.slot);
    };
    expect(await visible({})).to.eql(['placeholder']);
    expect(await visible({ loading: true })).to.eql(['skeleton skeleton-table']);
    expect(await visible({ loading: false, streaming: true })).to.eql(['cursor']);
  });

  it('keeps one gap between its blocks, its cursor and its sources, and none above the first', async () => {
    const sources = { c: 'sources', p: { items: [{ title: 'A', url: 'https://example.com/' }] } };
    const gapsOf = async (blocks, streaming = false) => {
      const answer = await renderer({ blocks, streaming });
      for (const block of all(answer, '.block')) block.getAnimations()[0]?.finish();
      let bottom = one(answer, '.surface').getBoundingClientRect().top + 16;
      return all(answer, '.block, .cursor').map((part) => {
        const box = part.getBoundingClientRect();
        const gap = Math.round(box.top - bottom);
        bottom = box.bottom;
        return gap;
      });
    };
    expect(await gapsOf([sources])).to.eql([0]);
    expect(await gapsOf([TABLE, TABLE, sources])).to.eql([0, 16, 16]);
    expect(await gapsOf([TABLE, sources], true)).to.eql([0, 16, 16]);
    expect(await gapsOf([sources], true)).to.eql([8, 16]);
  });

  it('commits once for each frame, and reports its life in events that leave shadow roots', async () => {
    const answer = await renderer();
    const [states, completions] = [listen(document, 'outkit-state'), listen(document, 'outkit-complete')];
    await framesOf(answer, ['a']);
    let updates = 0;
    answer.addController({ hostUpdated: () => updates++ });
    for (const letter of 'bcd') await Promise.resolve(answer.feedText(letter));
    expect([updates, answer.hasAttribute('streaming')]).to.eql([0, true]);
    await nextFrame();
    await nextFrame();
    expect([updates, shown(answer)]).to.eql([1, 'abcd']);
    answer.feedDone();
    expect([states.map(({ state }) => state), completions[0].blocks, answer.toMarkdown()]).to.eql([
      ['streaming', 'done'],
      answer.blocks,
      'abcd',
    ]);
  });

  it('says which block an interaction came from', async () => {
    const answer = await renderer({
      blocks: [text('a'), { c: 'tabs', p: { items: [{ label: 't', blocks: [TABLE] }] } }],
    });
    const events = listen(answer);
    await click(answer, 'th button');
    expect(events).to.eql([
      { component: 'table', action: 'sort', blockIndex: 1, data: { column: 'n', index: 0, direction: 'ascending' } },
    ]);
  });

  it('takes tokens from its design, then the stream, then the page, and their twins in the dark', async () => {
    const answer = await renderer({ theme: 'light' });
    const colours = [];
    for (const change of [
      () => answer.feedText('a'),
      () => answer.parentElement.style.setProperty('--outkit-text', 'rgb(1, 0, 0)'),
      () => answer.feedMeta({ '--outkit-text': 'rgb(2, 0, 0)' }),
      () => (answer.design = { '--outkit-text': 'rgb(3, 0, 0)' }),
      () => (answer.theme = 'dark'),
      () => answer.feedMeta({ '--outkit-text-dark': 'rgb(4, 0, 0)' }),
    ]) {
      change();
      await answer.flush();
      colours.push(colourOf(answer));
    }
    expect(colours).to.eql(
      ['15, 23, 42', '1, 0, 0', '2, 0, 0', '3, 0, 0', '230, 235, 243', '4, 0, 0'].map((rgb) => `rgb(${rgb})`),
    );
  });

  for (const [name, block, expected] of [
    ['an unknown block shows its fallback', { c: 'map', p: { lat: 1 }, f: '**Oslo**' }, 'Oslo'],
    ['an unknown block without one shows its content', { c: 'map', p: { city: 'Oslo' } }, 'city: Oslo'],
    ['an invalid block falls back', { c: 'table', p: { columns: 3 }, f: 'Three' }, 'Three'],
    ['an unsure block falls back', { ...TABLE, m: { confidence: 0.69 }, f: 'Unsure' }, 'Unsure'],
  ]) {
    it(`${name}, and its neighbour renders`, async () => {
      expect(shown(await renderer({ blocks: [block, text('Next')] }))).to.equal(`${expected} Next`);
    });
  }

  it('follows a change of its confidence threshold', async () => {
    const answer = await renderer({ spec: { ...TABLE, m: { confidence: 0.5 } } });
    answer.setAttribute('confidence-threshold', '0.4');
    await answer.flush();
    expect(tagsOf(answer)).to.eql(['outkit-table']);
  });

  it('keeps a cut-off answer when Retry fails too', async () => {
    const replies = [responseOf(sse({ delta: 'Half' })), new Response('Gone', { status: 410 })];
    const answer = await renderer();
    await answer.request('/answer', { fetch: async () => replies.shift() }).catch(() => {});
    await answer.flush();
    const failed = new Promise((resolve) => answer.addEventListener('outkit-error', resolve));
    await click(answer, 'button');
    await failed;
    await answer.flush();
    expect(shown(answer)).to.equal('Half HTTP 410: Gone Retry');
  });

  it('carries no tick over to the next answer', async () => {
    const answer = await renderer();
    for (const turn of [1, 2]) {
      answer.reset();
      answer.feedText('- [ ] Pack\n');
      await answer.flush();
      expect([turn, one(answer, 'input').checked]).to.eql([turn, false]);
      await click(answer, 'input');
    }
  });

  it('keeps a cut-off answer with a message, and Retry asks again', async () => {
    const bodies = [sse({ delta: 'Half **way' }), sse({ delta: 'Whole' }, '[DONE]')];
    const answer = await renderer();
    const errors = listen(answer, 'outkit-error');
    await answer.request('/answer', { fetch: async () => responseOf(bodies.shift()) }).catch(() => {});
    await answer.flush();
    expect([shown(answer), errors[0].error.kind]).to.eql([
      'Half way The answer was cut off before its end. Try again. Retry',
      'truncated',
    ]);
    const done = new Promise((resolve) => answer.addEventListener('outkit-complete', resolve));
    await click(answer, 'button');
    await done;
    await answer.flush();
    expect(shown(answer)).to.equal('Whole');
  });

  for (const [reason, words] of Object.entries({
    length: /length limit/,
    content_filter: /content filter/,
    refusal: /declined/,
  })) {
    it(`says that an answer ended by ${reason}`, async () => {
      const answer = await renderer();
      await answer.feedResponse(responseOf(sse({ choices: [{ delta: {}, finish_reason: reason }] })));
      await answer.flush();
      expect(shown(answer)).to.match(words);
    });
  }

  it('takes a protocol from its attribute', async () => {
    const answer = await fixture(html`<outkit-renderer protocol="text"></outkit-renderer>`);
    await answer.feedResponse(responseOf('data: a'));
    await answer.flush();
    expect(shown(answer)).to.equal('data: a');
  });

  it('renders the example in the catalogue’s prompt', async () => {
    const answer = await renderer({ markdown: catalogPrompt().split('Example:')[1] });
    expect([tagsOf(answer), all(answer, 'rect.column').length]).to.eql([
      ['outkit-text', 'outkit-chart', 'outkit-actions'],
      2,
    ]);
  });
});

describe('custom blocks', () => {
  class Weather extends LitElement {
    static properties = { city: {}, streaming: {} };
    render() {
      if (this.city === 'Atlantis') throw new Error('Sunk');
      const detail = { action: 'select', data: {} };
      const select = () =>
        this.dispatchEvent(new CustomEvent('outkit-interaction', { detail, bubbles: true, composed: true }));
      return html`<button @click=${select}>${this.city}${this.streaming ? '…' : ''}</button>`;
    }
  }
  customElements.define('test-weather', Weather);

  it('stream, report events, and replace their fallback once they are defined', async () => {
    const early = await renderer({ spec: { c: 'weather', p: { city: 'Oslo' }, f: 'Fallback' } });
    expect(shown(early)).to.equal('Fallback');
    defineBlock({ name: 'weather', tag: 'test-weather', description: 'a forecast' });
    await early.flush();
    expect(shown(early)).to.equal('Oslo');

    const answer = await renderer();
    expect(await framesOf(answer, ['```outkit\n{"c":"weather","p":{"city":"Bl', 'ed"}}\n```\n'])).to.eql([
      'Bl…',
      'Bled…',
    ]);
    const events = listen(answer);
    await click(answer, 'button');
    expect(events).to.eql([{ component: 'weather', action: 'select', blockIndex: 0, data: {} }]);
  });

  it('get no prop that would reach the element’s own workings', async () => {
    const props = { city: 'Oslo', innerHTML: '<b>x</b>', onclick: 'a', render: 1, renderRoot: 1, hidden: true };
    const answer = await renderer({ spec: { c: 'weather', p: props } });
    expect([shown(answer), one(answer, 'test-weather').children.length]).to.eql(['Oslo', 0]);
  });

  it('fall back when they throw', async () => {
    const answer = await renderer({ blocks: [{ c: 'weather', p: { city: 'Atlantis' }, f: 'Fallback' }, text('Next')] });
    expect(textsOf(answer, 'p')).to.eql(['Fallback', 'Next']);
  });
});
