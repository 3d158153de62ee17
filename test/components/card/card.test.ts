import { expect } from '@open-wc/testing';
import { element, shown } from '../../support/dom.js';

it('shows a price and features that a model adds', async () => {
  const card = await element('outkit-card', { items: [{ title: 'Plan', price: '$5', features: ['Fast', 'Small'] }] });
  expect(shown(card)).to.equal('Plan $5 Fast Small');
});
