import { expect, oneEvent } from '@open-wc/testing';
import { all, one, renderer, shown } from '../../support/dom.js';

const call = (id, props) => ({
  c: 'tool',
  p: { id, name: 'read_file', state: 'output-available', output: {}, ...props },
});
const calls = (count) => Array.from({ length: count }, (_, index) => call(`c${index}`));
const thought = { c: 'reasoning', p: { content: 'Next file.' } };

const inSight = (answer) => all(answer, 'outkit-tool, outkit-reasoning').filter((block) => block.checkVisibility());
const lines = (answer) => all(answer, 'outkit-activity').map(shown).filter(Boolean);
const show = (answer, properties) => Object.assign(answer, properties).flush();

describe('a run of reasoning and calls', () => {
  it('folds into one line that counts its calls, and takes no more room than that', async () => {
    const answer = await renderer({ blocks: [thought, ...calls(40), thought, 'Done.'] });
    expect(lines(answer)).to.eql(['40 steps']);
    expect(inSight(answer)).to.eql([]);
    expect(answer.offsetHeight).to.be.below(120);
  });

  it('opens and folds again on a click', async () => {
    const answer = await renderer({ blocks: [thought, ...calls(12)] });
    for (const count of [13, 0]) {
      const details = one(one(answer, 'outkit-activity'), 'details');
      one(details, 'summary').click();
      await oneEvent(details, 'toggle');
      await answer.flush();
      expect(inSight(answer).length).to.equal(count);
    }
  });

  it('says what is happening while it arrives', async () => {
    const running = call('now', { name: 'get_forecast', state: 'input-available' });
    const answer = await renderer({ streaming: true, blocks: [...calls(3), running] });
    expect(lines(answer)).to.eql(['Get forecast']);
    await show(answer, { blocks: [...calls(4), thought] });
    expect(lines(answer)).to.eql(['Thinking']);
    await show(answer, { blocks: [...calls(4), thought, 'It will'] });
    expect(lines(answer)).to.eql(['4 steps']);
  });

  it('leaves in sight a call that failed, waits for the reader, or has a view', async () => {
    const special = [
      call('failed', { state: 'output-error', error: 'Locked' }),
      call('asks', { state: 'approval-requested' }),
      call('viewed', { name: 'weather', output: { content: 'Sun' } }),
    ];
    const answer = await renderer({ toolViews: { weather: 'text' }, blocks: [...calls(4), ...special] });
    expect(inSight(answer).map(({ id }) => id)).to.eql(['failed', 'asks', 'viewed']);
  });

  it('is left as it is with two calls', async () => {
    const answer = await renderer({ blocks: [thought, ...calls(2)] });
    expect(lines(answer)).to.eql([]);
    expect(inSight(answer).length).to.equal(3);
  });

  it('ends at text, and the next has a line of its own', async () => {
    expect(lines(await renderer({ blocks: [...calls(3), 'So far.', ...calls(5)] }))).to.eql(['3 steps', '5 steps']);
  });

  it('hides nothing that later takes its blocks’ places', async () => {
    const answer = await renderer({ streaming: true, blocks: calls(5) });
    await show(answer, { blocks: ['One', 'Two'] });
    expect(lines(answer)).to.eql([]);
    expect(all(answer, 'p').filter((text) => text.checkVisibility()).length).to.equal(2);
  });
});
