import { expect } from '@open-wc/testing';
import { all, element, shown } from '../../support/dom.js';

it('shows a unit that a model adds', async () => {
  const stats = await element('outkit-stats', { items: [{ label: 'Wait', value: 120, unit: 'ms' }] });
  expect(shown(stats)).to.equal('Wait 120 ms');
});
it('a long figure takes a whole row rather than break', async () => {
  const stats = await element('outkit-stats', { items: ['$12,450,000,000', '1'] });
  stats.style.width = '300px';
  const [long, short] = all(stats, '.value');
  expect(long.offsetHeight).to.equal(short.offsetHeight);
});
