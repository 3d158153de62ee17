import { expect, fixture, html } from '@open-wc/testing';
import { defineBlock } from '../../../src/blocks/index.js';
import { all, click, framesOf, listen, one, renderer, shown } from '../../support/dom.js';
import { collectWarnings, lifeOf, nextTask, showsInside, spy } from './spy.js';

const WEATHER = { component: 'weather', props: { city: 'Oslo' }, fallback: 'Rain in Oslo' };
const ALERT = { component: 'alert', props: { message: 'Backups are off.' } };
const PIECES = ['[{"c":"weather","p":{"city":"Os', 'lo","days":[1,', '2]}}]'];

async function answerWith(blocks, weather = spy()) {
  const answer = await renderer({ views: { weather }, blocks });
  return { answer, weather, container: weather.log.containers[0] };
}

async function assign(answer, properties) {
  await Object.assign(answer, properties).flush();
}

describe('a view', () => {
  it('gets a container that is a child of the renderer, and its props', async () => {
    const { answer, weather, container } = await answerWith([WEATHER]);
    expect(container.parentNode).to.equal(answer);
    expect(weather.log.created).to.deep.equal([{ city: 'Oslo' }]);
  });

  it('shows between its neighbours', async () => {
    const { answer, container } = await answerWith(['Before', WEATHER, 'After']);
    expect(showsInside(container, answer, '.block:nth-child(2)')).to.equal(true);
  });

  it("is styled by the page's CSS", async () => {
    await fixture('<style>[data-view="weather"] { color: rgb(1, 2, 3) }</style>');
    const { container } = await answerWith([WEATHER]);
    expect(getComputedStyle(container).color).to.equal('rgb(1, 2, 3)');
  });

  it("stays in the DOM of a page's own component that holds the renderer", async () => {
    const root = (await fixture(html`<div></div>`)).attachShadow({ mode: 'open' });
    const weather = spy();
    const answer = root.appendChild(document.createElement('outkit-renderer'));
    await assign(answer, { views: { weather }, blocks: [WEATHER] });
    expect(weather.log.containers[0].parentNode).to.equal(answer);
  });

  it('shows in a tab inside an accordion, and only while both are open', async () => {
    const tabs = {
      c: 'tabs',
      p: {
        items: [
          { label: 'A', content: 'First' },
          { label: 'B', blocks: [WEATHER] },
        ],
      },
    };
    const { answer, container } = await answerWith([
      { c: 'accordion', p: { items: [{ label: 'More', blocks: [tabs] }] } },
    ]);
    one(answer, 'details').open = true;
    expect(container.checkVisibility()).to.equal(false);
    await click(answer, '[role=tab]', 1);
    expect(container.parentNode).to.equal(answer);
    expect(container.checkVisibility()).to.equal(true);
    expect(showsInside(container, answer, '#panel-1')).to.equal(true);
  });

  it('is made once, and updated as its props stream', async () => {
    const { answer, weather } = await answerWith([]);
    const frames = await framesOf(answer, PIECES, ({ textContent }) => JSON.parse(textContent), 'feedChunk');
    expect(frames).to.deep.equal([{ city: 'Os' }, { city: 'Oslo', days: [1] }, { city: 'Oslo', days: [1, 2] }]);
    expect(lifeOf(weather)).to.deep.equal({ created: 1, destroyed: 0 });
  });

  it('is told when its block is whole', async () => {
    const { answer, weather } = await answerWith([]);
    await assign(answer, { blocks: [WEATHER], streaming: true });
    await assign(answer, { streaming: false });
    expect(weather.log.hosts.map(({ streaming }) => streaming)).to.deep.equal([true, false]);
  });

  it('is left alone by equal props, a new views object and a change of other settings', async () => {
    const { answer, weather } = await answerWith([WEATHER]);
    await assign(answer, { blocks: [structuredClone(WEATHER), 'More'], views: { weather } });
    await assign(answer, { views: { weather, other: spy() }, toolViews: { a: () => undefined }, fade: true });
    expect(lifeOf(weather)).to.deep.equal({ created: 1, destroyed: 0 });
    expect(weather.log.updated).to.deep.equal([]);
  });

  it('is made again for new props if it has no update', async () => {
    const weather = (container, { city }) => void container.append(city);
    const answer = await renderer({ views: { weather }, blocks: [WEATHER] });
    await assign(answer, { blocks: [{ ...WEATHER, props: { city: 'Rome' } }] });
    expect(answer.textContent).to.equal('Rome');
  });

  it('cannot change its block by writing to its props', async () => {
    const answer = await renderer({ views: { weather: (_, props) => void (props.city = 'Rome') }, blocks: [WEATHER] });
    expect(answer.blocks[0].props.city).to.equal('Oslo');
  });

  it('takes the place of a fallback when it is given later', async () => {
    const answer = await renderer({ blocks: [WEATHER] });
    await assign(answer, { views: { weather: spy() } });
    expect([shown(answer), answer.textContent]).to.deep.equal(['', '{"city":"Oslo"}']);
  });

  it('replaces a built-in block, and gets the props that its element would', async () => {
    const alert = spy();
    const answer = await renderer({ views: { alert }, markdown: '> **Warning:** Backups are off.' });
    expect(all(answer, 'outkit-alert')).to.deep.equal([]);
    expect(alert.log.created[0]).to.include({ message: 'Backups are off.' });
  });

  it("gets no props that its block's schema refuses", async () => {
    const schema = { type: 'object', properties: { stars: { type: 'number' } }, required: ['stars'] };
    defineBlock({ name: 'rating', schema });
    const rating = spy();
    await renderer({
      views: { rating },
      blocks: [
        { c: 'rating', p: { stars: [] } },
        { c: 'rating', p: { stars: 4 } },
      ],
    });
    expect(rating.log.created).to.deep.equal([{ stars: 4 }]);
  });

  it('is needed by a block that has no tag, which else shows its fallback', async () => {
    defineBlock({ name: 'poll' });
    expect(shown(await renderer({ spec: { c: 'poll', p: {}, f: 'A poll' } }))).to.equal('A poll');
  });

  it('is not found under a name that every object inherits', async () => {
    const { answer } = await answerWith([{ ...WEATHER, component: 'constructor' }]);
    expect(shown(answer)).to.equal('Rain in Oslo');
  });

  it('fires interactions that name its block', async () => {
    const { answer, container } = await answerWith(['Before', WEATHER]);
    const heard = listen(answer);
    container.dispatchEvent(new CustomEvent('outkit-interaction', { bubbles: true, detail: { action: 'pin' } }));
    expect(heard).to.deep.equal([{ action: 'pin', component: 'weather', blockIndex: 1 }]);
  });

  it("comes back when a framework clears the renderer's children", async () => {
    const { answer, weather, container } = await answerWith([WEATHER]);
    answer.textContent = '';
    await nextTask();
    expect(showsInside(container, answer, '.block')).to.equal(true);
    expect(lifeOf(weather)).to.deep.equal({ created: 1, destroyed: 0 });
  });

  for (const name of ['weather', 'my-weather']) {
    it(`shows a tool's output when toolViews names it ${name}`, async () => {
      const view = spy();
      const call = { id: 'a', name: 'forecast', state: 'output-available', output: { city: 'Oslo' } };
      const answer = await renderer({
        views: { [name]: view },
        toolViews: { forecast: name },
        spec: { c: 'tool', p: call },
      });
      expect(view.log.created).to.deep.equal([{ city: 'Oslo' }]);
      expect(showsInside(view.log.containers[0], answer, 'outkit-tool')).to.equal(true);
    });
  }
});

describe('a view is destroyed once, and leaves nothing behind', () => {
  const ENDINGS = {
    'when its block goes': (answer) => assign(answer, { blocks: [] }),
    'when another block takes its place': (answer) => assign(answer, { blocks: [ALERT] }),
    'when it is taken out of views': (answer) => assign(answer, { views: undefined }),
    'when another view takes its name': (answer) => assign(answer, { views: { weather() {} }, blocks: [ALERT] }),
    'when the renderer is reset': (answer) => answer.reset(),
    'when the renderer is removed': (answer) => answer.remove(),
  };
  for (const [name, end] of Object.entries(ENDINGS)) {
    it(name, async () => {
      const { answer, weather } = await answerWith([]);
      await framesOf(answer, PIECES, shown, 'feedChunk');
      if (name.includes('goes')) await assign(answer, { blocks: [WEATHER] });
      await end(answer);
      await nextTask();
      expect(lifeOf(weather)).to.deep.equal({ created: 1, destroyed: 1 });
      expect([...answer.children]).to.deep.equal([]);
      answer.remove();
      await nextTask();
      expect(weather.log.destroyed).to.equal(1);
    });
  }

  it('when another function takes its name, which then shows the block', async () => {
    const { answer, weather } = await answerWith([WEATHER]);
    const next = spy();
    await assign(answer, { views: { weather: next } });
    expect(lifeOf(weather)).to.deep.equal({ created: 1, destroyed: 1 });
    expect([...answer.children]).to.deep.equal(next.log.containers);
  });

  it('but not when the renderer is moved', async () => {
    const { answer, weather, container } = await answerWith([WEATHER]);
    (await fixture(html`<section></section>`)).append(answer);
    await nextTask();
    expect(lifeOf(weather)).to.deep.equal({ created: 1, destroyed: 0 });
    expect(showsInside(container, answer, '.block')).to.equal(true);
  });

  it('and is made again when a removed renderer comes back', async () => {
    const { answer, weather } = await answerWith([WEATHER]);
    const holder = answer.parentNode;
    answer.remove();
    await nextTask();
    await holder.appendChild(answer).flush();
    expect(lifeOf(weather)).to.deep.equal({ created: 2, destroyed: 1 });
    expect(showsInside(weather.log.containers[1], answer, '.block')).to.equal(true);
  });
});

describe('a view that fails', () => {
  const warnings = collectWarnings();

  it('as it is made gives way to the fallback, and is reported', async () => {
    const { answer } = await answerWith(['Before', WEATHER, 'After'], spy({ failsIn: 'create' }));
    expect(shown(answer)).to.equal('Before Rain in Oslo After');
    expect([...answer.children]).to.deep.equal([]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/"weather".*Failed in create/);
  });

  it('in an update is destroyed once, and gives way to the fallback', async () => {
    const { answer, weather } = await answerWith([WEATHER], spy({ failsIn: 'update' }));
    await assign(answer, { blocks: [{ ...WEATHER, props: { city: 'Rome' } }] });
    expect(shown(answer)).to.equal('Rain in Oslo');
    expect(lifeOf(weather)).to.deep.equal({ created: 1, destroyed: 1 });
    expect(warnings.join()).to.include('Failed in update');
  });

  it('as it is destroyed is reported, and the others are destroyed too', async () => {
    const { answer, weather } = await answerWith([WEATHER, WEATHER], spy({ failsIn: 'destroy' }));
    await assign(answer, { blocks: ['Next'] });
    expect(weather.log.destroyed).to.equal(2);
    expect([...answer.children]).to.deep.equal([]);
    expect(warnings.join()).to.include('Failed in destroy');
  });

  it('later, and says so, gives way to the fallback', async () => {
    const { answer, weather } = await answerWith([WEATHER]);
    weather.log.hosts[0].fail(new Error('No map'));
    await answer.flush();
    expect(shown(answer)).to.equal('Rain in Oslo');
    expect(weather.log.destroyed).to.equal(1);
  });

  it('in the place of a built-in block gives way to that block', async () => {
    const answer = await renderer({ views: { alert: spy({ failsIn: 'create' }) }, blocks: [ALERT] });
    expect(shown(one(answer, 'outkit-alert'))).to.include('Backups are off.');
  });

  it('on incomplete props is tried again once they are whole', async () => {
    const { answer } = await answerWith([], spy({ failsIn: 'create', when: ({ days }) => !days }));
    await framesOf(answer, PIECES, shown, 'feedChunk');
    answer.feedDone();
    await answer.flush();
    expect(JSON.parse(answer.textContent)).to.deep.equal({ city: 'Oslo', days: [1, 2] });
    expect(warnings).to.have.length(1);
  });

  it('because it is no function is reported by its name', async () => {
    const answer = await renderer({ views: { weather: { render() {} } }, blocks: [WEATHER] });
    expect(shown(answer)).to.equal('Rain in Oslo');
    expect(warnings.join()).to.include('views.weather must be a function');
  });
});
