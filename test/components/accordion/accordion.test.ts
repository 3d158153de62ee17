import { expect } from '@open-wc/testing';
import { click } from '../../support/dom.js';
import { example } from '../../support/examples.js';

it('<outkit-accordion> reports a section that opens', async () => {
  const [accordion, events] = await example('accordion');
  const toggled = new Promise((resolve) => accordion.addEventListener('outkit-interaction', resolve));
  await click(accordion, 'summary', 1);
  await toggled;
  expect(events[0].data).to.eql({ index: 1, label: 'Where is my data kept?', open: true });
});
