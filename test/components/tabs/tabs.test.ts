import { expect } from '@open-wc/testing';
import { press, textsOf } from '../../support/dom.js';
import { example } from '../../support/examples.js';

it('<outkit-tabs> moves with the arrow keys, Home and End', async () => {
  const [tabs, events] = await example('tabs');
  for (const key of ['ArrowLeft', 'Home', 'End', 'ArrowRight', 'ArrowRight']) await press(tabs, '[role=tablist]', key);
  expect(events.map(({ data }) => data.index)).to.eql([2, 0, 2, 0, 1]);
  expect(textsOf(tabs, '[role=tab]:focus, [role=tabpanel]:not([hidden])')).to.eql([
    'Linux',
    'Run sudo apt install jq.',
  ]);
});
