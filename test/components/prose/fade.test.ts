import { expect, waitUntil } from '@open-wc/testing';
import { domOf, element, framesOf, one, renderer } from '../../support/dom.js';

const fadingText = () =>
  [...CSS.highlights.values()]
    .flatMap((ranges) => [...ranges].toReversed())
    .map(({ startContainer, startOffset, endOffset }) => startContainer.data.slice(startOffset, endOffset))
    .join('');
const fadeEnds = () => waitUntil(() => CSS.highlights.size === 0);

before(async () => {
  const answer = await renderer({ fade: true });
  await waitUntil(async () => (await framesOf(answer, ['word '], fadingText))[0], 'The fade loads.', { timeout: 9000 });
});
beforeEach(fadeEnds);

it('new words show at once, and only they fade', async () => {
  const answer = await renderer({ fade: true });
  await framesOf(answer, ['Old words']);
  await fadeEnds();
  expect(await framesOf(answer, [' and **new** ones'])).to.eql(['Old words and new ones']);
  expect(fadingText()).to.equal(' and new ones');
});

it('nothing fades unless it is asked for', async () => {
  expect(await framesOf(await renderer(), ['Words'], fadingText)).to.eql(['']);
});

it('an answer that is given whole does not fade', async () => {
  await renderer({ fade: true, markdown: 'Saved words' });
  expect(fadingText()).to.equal('');
});

it('the DOM is the same with the fade as without it, in every frame', async () => {
  const chunks = ['# Ti', 'tle\n\nSome *wo', 'rds*\n\n- one\n- t', 'wo'];
  const inside = (answer) => domOf(one(answer, '.surface'));
  const faded = await framesOf(await renderer({ fade: true }), chunks, inside);
  expect(faded).to.eql(await framesOf(await renderer(), chunks, inside));
});

it('a selection in fading words stays', async () => {
  const answer = await renderer({ fade: true });
  await framesOf(answer, ['Select this']);
  const text = one(answer, 'p').firstChild;
  getSelection().setBaseAndExtent(text, 1, text, 6);
  await framesOf(answer, [' and more']);
  await fadeEnds();
  expect(getSelection().toString()).to.equal('elect');
});

it('the chat hands the setting to its answers', async () => {
  await import('../../../components/chat.js');
  const chat = await element('outkit-chat', { fade: true, messages: [{ role: 'assistant', content: 'Hello' }] });
  expect(one(chat, 'outkit-renderer').fade).to.equal(true);
});
