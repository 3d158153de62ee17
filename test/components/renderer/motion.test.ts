import { expect, waitUntil } from '@open-wc/testing';
import '../../../components/index.js';
import { framesOf, one, renderer } from '../../support/dom.js';

const WAIT = { timeout: 10_000 };

const isAnimated = (element) => element.getAnimations().length > 0;

it('the cursor pulses during a wait, and rests when more arrives', async () => {
  const answer = await renderer();
  await framesOf(answer, ['```\none\n']);
  const cursor = one(answer, '.cursor');
  await waitUntil(() => isAnimated(cursor), 'it never pulsed', WAIT);
  await framesOf(answer, ['two\n']);
  expect(isAnimated(cursor)).to.equal(false);
});

for (const [kind, text, fades] of [
  ['prose', 'Words ', false],
  ['a table', '| a | b |\n|---|---|\n| 1 | 2 |\n', true],
]) {
  it(`${kind} ${fades ? 'fades in' : 'just appears'} as it begins`, async () => {
    const frames = await framesOf(await renderer(), [text], (root) => isAnimated(one(root, '.block')));
    expect(frames).to.eql([fades]);
  });
}
