import { expect } from '@open-wc/testing';
import { click, element, one, shown } from '../../support/dom.js';
import { example } from '../../support/examples.js';

it('<outkit-checkbox> counts and reports ticks', async () => {
  const [list, events] = await example('checkbox');
  await click(list, 'input', 2);
  expect([shown(one(list, '.bar')), events[0].action, events[0].data.items.map(({ checked }) => checked)]).to.eql([
    '2 of 3 done',
    'toggle',
    [true, false, true],
  ]);
});

it('a checklist that a listener replaces shows the new items, not the click', async () => {
  const list = await element('outkit-checkbox', { items: ['Pack'] });
  list.addEventListener('outkit-interaction', () => (list.items = ['Leave']));
  await click(list, 'input');
  expect(one(list, 'input').checked).to.equal(false);
});
