import { expect, nextFrame } from '@open-wc/testing';
import { chatWith, openAnswer } from '../../support/chat.js';
import { all, one } from '../../support/dom.js';

const LINES = 'A line.\n\n'.repeat(40);

function chartFence(type) {
  const props = { type, title: 'Sales', labels: ['A', 'B', 'C'], series: [{ name: 'Sold', values: [3, 5, 4] }] };
  return `Some words.\n\n\`\`\`outkit\n${JSON.stringify({ c: 'chart', p: props })}\n\`\`\`\n\n`;
}

async function gapOf(chat) {
  await nextFrame();
  await nextFrame();
  const { scrollHeight, scrollTop, clientHeight } = one(chat, '.scroller');
  return scrollHeight - scrollTop - clientHeight;
}

async function longAnswer() {
  const { chat } = await chatWith();
  const answer = openAnswer(chat, 'Go');
  await answer.write(LINES);
  await gapOf(chat);
  return { chat, answer, scroller: one(chat, '.scroller') };
}

describe('the view of an arriving answer', () => {
  for (const size of [15, 60, 170]) {
    it(`follows four charts to the end, in chunks of ${size}`, async () => {
      const { chat, answer } = await longAnswer();
      const text = ['bar', 'line', 'pie', 'area'].map(chartFence).join('');
      for (let at = 0; at < text.length; at += size) {
        await answer.write(text.slice(at, at + size));
        await nextFrame();
      }
      await answer.end();
      expect(all(chat, 'outkit-chart')).to.have.length(4);
      expect(await gapOf(chat)).to.be.below(2);
    });
  }

  it('follows on when content shrinks, is measured and grows again within one frame', async () => {
    const { chat, answer, scroller } = await longAnswer();
    const renderer = one(chat, 'outkit-renderer');
    renderer.hidden = true;
    scroller.getBoundingClientRect();
    renderer.hidden = false;
    await answer.write(LINES);
    expect(await gapOf(chat)).to.be.below(2);
  });

  it('follows on when the chat gets taller as the answer grows', async () => {
    const { chat, scroller } = await longAnswer();
    chat.style.maxHeight = 'none';
    chat.style.height = '45em';
    scroller.getBoundingClientRect();
    one(chat, 'outkit-renderer').style.paddingBottom = '400px';
    expect(await gapOf(chat)).to.be.below(2);
  });

  it('leaves no empty room below content that has shrunk', async () => {
    const { chat, scroller } = await longAnswer();
    one(chat, 'outkit-renderer').hidden = true;
    await gapOf(chat);
    expect(scroller.scrollHeight).to.equal(scroller.clientHeight);
  });

  it('stays where the reader has scrolled to', async () => {
    const { chat, answer, scroller } = await longAnswer();
    scroller.scrollTop = 100;
    await answer.write(LINES);
    await gapOf(chat);
    expect(scroller.scrollTop).to.equal(100);
  });
});
