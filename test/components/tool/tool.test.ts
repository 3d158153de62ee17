import { expect } from '@open-wc/testing';
import { all, element, feedEvents, listen, one, renderer, textsOf } from '../../support/dom.js';

const tool = (type, fields) => ({ type: `tool-${type}`, toolCallId: 'a', toolName: 'weather', ...fields });

describe('<outkit-tool>', () => {
  it('shows its input as it streams, and each state', async () => {
    const events = [
      tool('input-delta', { inputTextDelta: '{"city":"Bl' }),
      tool('input-available', { input: { city: 'Bled' } }),
      tool('approval-request', { approvalId: 'x' }),
      { type: 'tool-approval-response', approvalId: 'x', approved: true },
      tool('output-available', { output: 'Soon', preliminary: true }),
      tool('output-available', { output: 'Sunny' }),
    ];
    expect(await feedEvents(await renderer(), events, (root) => textsOf(root, '.status, dd, pre').join())).to.eql([
      'Preparing,Bl',
      'Running,Bled',
      'Needs approval,Bled',
      'Approved,Bled',
      'Running,Bled,Soon',
      'Done,Bled,Sunny',
    ]);
    for (const [state, text] of Object.entries({
      'output-error': 'Failed',
      'output-denied': 'Denied',
      cancelled: 'Cancelled',
      'input-available': 'Requested',
    })) {
      expect(textsOf(await element('outkit-tool', { name: 'f', state }), '.status')).to.eql([text]);
    }
  });

  it('shows why the server asks for approval', async () => {
    const answer = await renderer();
    const request = tool('approval-request', { approvalId: 'x', reason: 'It costs money.' });
    await feedEvents(answer, [tool('input-available', { input: {} }), request]);
    expect(textsOf(answer, '.reason')).to.eql(['It costs money.']);
  });

  for (const [index, action] of ['deny', 'approve'].entries()) {
    it(`${action} emits exactly one event, and keeps the focus in the call`, async () => {
      const answer = await renderer();
      await feedEvents(answer, [tool('input-available', { input: {} }), tool('approval-request', { approvalId: 'x' })]);
      const [events, buttons] = [listen(answer), all(answer, 'button')];
      for (const button of [buttons[index], ...buttons]) button.click();
      await answer.flush();
      const data = { id: 'a', name: 'weather', input: {}, approvalId: 'x', approved: action === 'approve' };
      expect(events).to.eql([{ component: 'tool', action, blockIndex: 0, data }]);
      expect([all(answer, 'button').length, all(answer, 'summary:focus').length]).to.eql([0, 1]);
    });
  }

  it('shows its result as the block or element that the page names', async () => {
    const output = { items: [{ label: 'Sun', value: '17' }] };
    for (const [view, tag] of [
      ['stats', 'outkit-stats'],
      ['my-forecast', 'my-forecast'],
      [(call) => ({ c: 'keyvalue', p: call.output }), 'outkit-keyvalue'],
    ]) {
      const answer = await renderer({ toolViews: { weather: view } });
      await feedEvents(answer, [tool('output-available', { output })]);
      expect(one(answer, tag).items ?? one(answer, tag).output.items).to.have.length(1);
    }
  });
});
