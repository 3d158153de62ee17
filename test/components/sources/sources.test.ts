import { expect } from '@open-wc/testing';
import { all, feedEvents, one, renderer, shown } from '../../support/dom.js';

it('citations link to their sources, which stay last and keep their element', async () => {
  const answer = await renderer();
  const source = { type: 'source-url', url: 'https://example.com/a', title: 'A' };
  const events = [
    source,
    { ...source, url: `${source.url}?utm_source=x` },
    { type: 'text-delta', delta: 'So [1], not [2].\n\n| a |\n|-|\n' },
  ];
  const lists = await feedEvents(answer, events, (root) => one(root, 'outkit-sources'));
  expect([new Set(lists).size, all(answer, '.block > *').at(-1), all(lists[0], 'a').length]).to.eql([1, lists[0], 1]);
  expect([all(answer, '.citation').map(({ href }) => href), shown(one(answer, 'p'))]).to.eql([
    [source.url],
    'So 1, not [2].',
  ]);
});
