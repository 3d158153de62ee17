import { expect } from '@open-wc/testing';
import { click } from '../../support/dom.js';
import { example } from '../../support/examples.js';

it('<outkit-actions> reports a choice, but not one that is still arriving', async () => {
  const [actions, events] = await example('actions', { streaming: true });
  for (const index of [0, 1, 2]) await click(actions, 'button', index);
  expect(events.map(({ data }) => data.value)).to.eql(['Tell me more', 'example']);
});
