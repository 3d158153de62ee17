import { expect } from '@open-wc/testing';
import { element, one, shown } from '../../support/dom.js';

it('a page replaces a word of any block', async () => {
  const form = await element('outkit-form', { fields: ['Name'], strings: { submit: 'Senden' } });
  expect(shown(one(form, 'button'))).to.equal('Senden');
});

it('a replacement with no value leaves the default word', async () => {
  const list = await element('outkit-checkbox', { items: ['Pack'], strings: { progress: undefined } });
  expect(shown(one(list, '.bar'))).to.equal('0 of 1 done');
});
