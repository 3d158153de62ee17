import { aTimeout, expect, waitUntil } from '@open-wc/testing';
import '../../../components/index.js';
import { all, framesOf, one, renderer } from '../../support/dom.js';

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

const TABLE = { c: 'table', p: { columns: ['a'], rows: [[1]] } };

for (const [kind, block, fades] of [
  ['prose', { c: 'text', p: { content: 'Words' } }, false],
  ['a table', TABLE, true],
]) {
  it(`after another block, ${kind} ${fades ? 'fades in' : 'just appears'}`, async () => {
    const answer = await renderer({ streaming: true, blocks: [TABLE] });
    await one(answer, '.block').getAnimations()[0]?.finished;
    await aTimeout(50);
    await Object.assign(answer, { blocks: [TABLE, block] }).flush();
    expect(isAnimated(all(answer, '.block')[1])).to.equal(fades);
  });
}
