import { expect } from '@open-wc/testing';
import { all, element, framesOf, listen, one, renderer, shown, textsOf } from '../support/dom.js';

const feed = (answer, events, look) => framesOf(answer, events, look, 'feedEvent');
const tool = (type, fields) => ({ type: `tool-${type}`, toolCallId: 'a', toolName: 'weather', ...fields });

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

describe('<outkit-tool>', () => {
  it('shows its input as it streams, and each state', async () => {
    const events = [
      tool('input-delta', { inputTextDelta: '{"city":"Bl' }),
      tool('input-available', { input: { city: 'Bled' } }),
      tool('approval-request', { approvalId: 'x' }),
      { type: 'tool-approval-response', approvalId: 'x', approved: true },
      tool('output-available', { output: 'Soon', preliminary: true }),
      tool('output-available', { output: 'Sunny' }),
    ];
    expect(await feed(await renderer(), events, (root) => textsOf(root, '.status, dd, pre').join())).to.eql([
      'Preparing,Bl',
      'Running,Bled',
      'Needs approval,Bled',
      'Approved,Bled',
      'Running,Bled,Soon',
      'Done,Bled,Sunny',
    ]);
    for (const [state, text] of Object.entries({
      'output-error': 'Failed',
      'output-denied': 'Denied',
      cancelled: 'Cancelled',
      'input-available': 'Requested',
    })) {
      expect(textsOf(await element('outkit-tool', { name: 'f', state }), '.status')).to.eql([text]);
    }
  });

  for (const [index, action] of ['deny', 'approve'].entries()) {
    it(`${action} emits exactly one event, and keeps the focus in the call`, async () => {
      const answer = await renderer();
      await feed(answer, [tool('input-available', { input: {} }), tool('approval-request', { approvalId: 'x' })]);
      const [events, buttons] = [listen(answer), all(answer, 'button')];
      for (const button of [buttons[index], ...buttons]) button.click();
      await answer.flush();
      const data = { id: 'a', name: 'weather', input: {}, approvalId: 'x', approved: action === 'approve' };
      expect(events).to.eql([{ component: 'tool', action, blockIndex: 0, data }]);
      expect([all(answer, 'button').length, all(answer, 'summary:focus').length]).to.eql([0, 1]);
    });
  }

  it('shows its result as the block or element that the page names', async () => {
    const output = { items: [{ label: 'Sun', value: '17' }] };
    for (const [view, tag] of [
      ['stats', 'outkit-stats'],
      ['my-forecast', 'my-forecast'],
      [(call) => ({ c: 'keyvalue', p: call.output }), 'outkit-keyvalue'],
    ]) {
      const answer = await renderer({ toolViews: { weather: view } });
      await feed(answer, [tool('output-available', { output })]);
      expect(one(answer, tag).items ?? one(answer, tag).output.items).to.have.length(1);
    }
  });
});

it('citations link to their sources, which stay last and keep their element', async () => {
  const answer = await renderer();
  const source = { type: 'source-url', url: 'https://example.com/a', title: 'A' };
  const events = [
    source,
    { ...source, url: `${source.url}?utm_source=x` },
    { type: 'text-delta', delta: 'So [1], not [2].\n\n| a |\n|-|\n' },
  ];
  const lists = await feed(answer, events, (root) => one(root, 'outkit-sources'));
  expect([new Set(lists).size, all(answer, '.block > *').at(-1), all(lists[0], 'a').length]).to.eql([1, lists[0], 1]);
  expect([all(answer, '.citation').map(({ href }) => href), shown(one(answer, 'p'))]).to.eql([
    [source.url],
    'So 1, not [2].',
  ]);
});

it('data parts reach the page as events', async () => {
  const answer = await renderer();
  const parts = listen(answer, 'outkit-data');
  await feed(answer, [{ type: 'data-progress', id: 'p', data: 10 }]);
  expect(parts).to.eql([{ name: 'progress', id: 'p', data: 10, transient: false }]);
});
