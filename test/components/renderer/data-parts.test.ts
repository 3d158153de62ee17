import { expect } from '@open-wc/testing';
import { feedEvents, listen, renderer } from '../../support/dom.js';

it('data parts reach the page as events', async () => {
  const answer = await renderer();
  const parts = listen(answer, 'outkit-data');
  await feedEvents(answer, [{ type: 'data-progress', id: 'p', data: 10 }]);
  expect(parts).to.eql([{ name: 'progress', id: 'p', data: 10, transient: false }]);
});
