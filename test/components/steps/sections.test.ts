import { expect } from '@open-wc/testing';
import { all, framesOf, one, renderer } from '../../support/dom.js';

it('a step that is still arriving shows one cursor', async () => {
  const answer = await renderer();
  await framesOf(answer, ['## Step 1: Mix\n\nStir it we']);
  const inText = getComputedStyle(one(answer, '[data-open]'), '::after').display;
  expect([all(answer, '.cursor').length, inText]).to.eql([1, 'none']);
});
