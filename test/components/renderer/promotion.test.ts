import { expect } from '@open-wc/testing';
import { all, click, one, renderer, shown, textsOf } from '../../support/dom.js';
import { streamed } from '../../support/streamed.js';

const STEPS = '### Step 1: Fetch\n\nRun this:\n\n```sh\nmake\n```\n\n---\n\n### Step 2: Start\n\nWait a minute.';
const PLAN = '## Day 1: Rome\n\nWalk far.\n\n## Day 2: Pisa\n\nClimb up.';
const SIDES = '#### Pros\n- Cheap\n\n#### Cons\n- Slow';
const ANSWER = '## Final answer\n\nTwelve apples.\n\nThat is all.';
const EMAIL = '**Subject:** Friday\n\nHi Ana,\n\nSee **this** [plan](https://example.com/p):\n\n- tea\n\nBest,\nJo';

for (const [markdown, headings] of [
  [STEPS, ['3 Step 1 Fetch', '3 Step 2 Start']],
  [PLAN, ['2 Day 1 Rome', '2 Day 2 Pisa']],
  [SIDES, ['4 Pros', '4 Cons']],
  [ANSWER, ['2 Final answer']],
]) {
  it(`"${headings[0]}" stays a heading of its level`, async () => {
    const answer = await renderer({ markdown });
    expect(all(answer, '[role=heading]').map((title) => `${title.ariaLevel} ${shown(title)}`)).to.eql(headings);
    await expect(answer).to.be.accessible();
  });

  it(`no word vanishes while "${headings[0]}" streams`, async () => {
    const { frames } = await streamed(markdown);
    const lettersOf = (frame) => frame.replace(/\P{L}/gu, '');
    frames.slice(1).forEach((frame, index) => expect(lettersOf(frame)).to.include(lettersOf(frames[index])));
  });
}

it('a step shows its text before it is finished', async () => {
  const answer = await renderer();
  answer.feedText('### Step 1: Fetch\n\nRun th');
  await answer.flush();
  expect(shown(one(answer, 'outkit-steps'))).to.include('Run th');
});

it('the code in a step keeps its element while later steps arrive', async () => {
  const { frames } = await streamed(STEPS, (answer) => one(answer, 'outkit-code'));
  expect(new Set(frames.filter(Boolean)).size).to.equal(1);
});

it('pros stand beside cons where there is room, and above them where there is none', async () => {
  const answer = await renderer({ markdown: SIDES });
  const areLevel = (width) => {
    answer.style.width = width;
    const [pros, cons] = all(answer, 'li.frame').map((card) => card.getBoundingClientRect().top);
    return pros === cons;
  };
  expect([areLevel('700px'), areLevel('360px')]).to.eql([true, false]);
});

it('a draft copies itself as plain text, and says so', async () => {
  const answer = await renderer({ markdown: `Try this.\n\n${EMAIL}\n\nShall I change it?` });
  let copied;
  navigator.clipboard.writeText = async (text) => {
    copied = text;
  };
  await click(answer, '.draft button');
  delete navigator.clipboard.writeText;
  expect(copied).to.equal('Subject: Friday\n\nHi Ana,\n\nSee this plan (https://example.com/p):\n\n- tea\n\nBest,\nJo');
  expect(textsOf(answer, '.draft [role=status]')).to.eql(['Copied']);
  await expect(answer).to.be.accessible();
});
