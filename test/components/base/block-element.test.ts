import { expect } from '@open-wc/testing';
import { element, shown } from '../../support/dom.js';

it('an element that stands alone names a prop that it cannot take', async () => {
  expect(shown(await element('outkit-table', { columns: 3 }))).to.equal(
    '<outkit-table>: "columns" must be a list, not a number.',
  );
});
