import { expect } from '@open-wc/testing';
import { sourcesBlock } from '../../../src/blocks/definitions/sources.js';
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

const cited = (content, items) => renderer({ blocks: [content, { c: 'sources', p: { items } }] });

it('a snippet that arrives after its source reaches the citation', async () => {
  const source = { title: 'A', url: 'https://example.com/a' };
  const answer = await cited('So [1].', [source]);
  answer.blocks = ['So [1].', { c: 'sources', p: { items: [{ ...source, snippet: 'Later' }] } }];
  await answer.flush();
  expect(one(answer, '.citation').source.snippet).to.equal('Later');
});

it('a source whose address is missing or refused is cited without a link', async () => {
  const answer = await cited('So [1] [2], says [the book][1].', [{ title: 'A' }, { title: 'B', url: 'javascript:a' }]);
  expect(all(answer, '.citation').map(({ localName }) => localName)).to.eql(['button', 'button']);
  expect(all(answer, '[href]')).to.eql([]);
});

it('a snippet that is empty or not text is left out', () => {
  const items = ['', ' ', { text: 'a' }, null].map((snippet) => ({ title: 'A', url: '', snippet }));
  expect(sourcesBlock.normalize({ items }).items).to.eql(items.map(() => ({ title: 'A', url: '' })));
});

const WRITTEN = `Calm [8].\n\n## Quellen\n${Array.from({ length: 8 }, (_, index) => `${index + 1}. Band ${index + 1}, ${'sehr '.repeat(60)}lang`).join('\n')}`;

it('a list that the model wrote is cited by its numbers', async () => {
  const answer = await renderer({ markdown: WRITTEN });
  expect(one(answer, '.citation').source.title).to.match(/^Band 8,/);
});

it('a list that the model wrote keeps its heading', async () => {
  const heading = one(await renderer({ markdown: WRITTEN }), '[role=heading]');
  expect([heading.textContent, heading.ariaLevel]).to.eql(['Quellen', '2']);
});

it('a list that the model wrote shows every title in full', async () => {
  const names = all(await renderer({ markdown: WRITTEN }), '.name');
  const whole = names.filter((name) => name.clientWidth > 0 && name.scrollWidth <= name.clientWidth);
  expect(whole).to.have.length(8);
});
