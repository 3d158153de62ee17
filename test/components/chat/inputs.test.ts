import { expect } from '@open-wc/testing';
import { chatWith, openAnswer } from '../../support/chat.js';
import { all, click, one, shown, type } from '../../support/dom.js';

const fence = (block) => `\`\`\`outkit\n${JSON.stringify(block)}\n\`\`\`\n\n`;
const CHECKLIST = { c: 'checkbox', p: { items: ['Tent', 'Stove'] } };
const TASKS = '- [ ] Tent\n- [x] Stove\n\n';

const chatShowing = (content) => chatWith({ messages: [{ role: 'assistant', content }] });
/** Another chat, with the messages as a store would give them back. */
const reopened = async ({ messages }) => (await chatWith({ messages })).chat;
const ticksIn = (chat) => all(chat, 'input[type=checkbox]').map(({ checked }) => checked);

describe('ticks in a chat', () => {
  it('come back in a task list, set or cleared', async () => {
    const { chat } = await chatShowing(TASKS);
    await click(chat, 'input[type=checkbox]', 0);
    await click(chat, 'input[type=checkbox]', 1);
    expect(ticksIn(await reopened(chat))).to.eql([true, false]);
  });

  it('come back in the one of several equal checklists that had them', async () => {
    const items = ['A', 'B'].map((label) => ({ label, blocks: [CHECKLIST] }));
    const { chat } = await chatShowing(fence(CHECKLIST) + fence({ c: 'tabs', p: { items } }));
    await click(chat, 'input[type=checkbox]', 5);
    expect(ticksIn(await reopened(chat))).to.eql([false, false, false, false, false, true]);
  });

  it('come back in a step', async () => {
    const { chat } = await chatShowing(`## Step 1: Pack\n\n${TASKS}## Step 2: Check\n\n${TASKS}`);
    await click(chat, 'input[type=checkbox]', 2);
    const again = await reopened(chat);
    expect(ticksIn(one(again, 'outkit-steps'))).to.eql([false, true, true, true]);
  });

  it('come back when they were set while the answer arrived', async () => {
    const { chat } = await chatWith();
    const answer = openAnswer(chat, 'Go');
    await answer.write('- [ ] Tent\n- [ ] Sto');
    await click(chat, 'input[type=checkbox]', 1);
    await answer.write('ve\n- [ ] Map\n\nHave fun.');
    await answer.end();
    expect(ticksIn(chat)).to.eql([false, true, false]);
    expect(ticksIn(await reopened(chat))).to.eql([false, true, false]);
  });

  it('follow messages that are assigned in place of the same ones', async () => {
    const { chat } = await chatShowing(TASKS);
    const other = await reopened(chat);
    await click(other, 'input[type=checkbox]');
    chat.messages = other.messages;
    await chat.flush();
    expect(ticksIn(chat)).to.eql([true, true]);
  });

  it('are in no request', async () => {
    const { chat, sent } = await chatShowing(TASKS);
    await click(chat, 'input[type=checkbox]');
    await chat.send('Next');
    expect(chat.messages[0]).to.have.property('inputs');
    expect(sent[0].messages[0]).not.to.have.property('inputs');
  });

  for (const inputs of ['text', { 0: 7 }, { 0: [null, { index: 0, label: 'Another', checked: true }] }]) {
    it(`are left as the answer has them by the note ${JSON.stringify(inputs)}`, async () => {
      const { chat } = await chatWith({ messages: [{ role: 'assistant', content: TASKS, inputs }] });
      expect(ticksIn(chat)).to.eql([false, true]);
    });
  }
});

describe('a form in a chat', () => {
  const formWith = (...fields) => chatShowing(fence({ c: 'form', p: { fields } }));
  const statusOf = (chat) => shown(one(one(chat, 'outkit-form'), '[role=status]'));

  it('comes back filled and sent', async () => {
    const { chat } = await formWith(
      { name: 'city' },
      { name: 'guests', type: 'number', value: 2 },
      { name: 'area', options: ['Bar', 'Terrace'] },
      { name: 'extras', type: 'checkbox', options: ['Cake', 'Wine'], value: 'Cake' },
    );
    await type(chat, 'input[type=text]', 'Oslo');
    await type(chat, 'input[type=number]', '0');
    await type(chat, 'select', '1');
    for (const index of [0, 1]) await click(chat, 'input[type=checkbox]', index);
    await click(chat, 'form .primary');
    const again = await reopened(chat);
    expect([...new FormData(one(one(again, 'outkit-form'), 'form')).values()]).to.eql(['Oslo', '0', '1', '1']);
    expect(statusOf(again)).to.equal('Sent');
  });

  it('keeps its controls as it is sent, and so the focus', async () => {
    const { chat } = await formWith({ name: 'city' });
    const input = one(chat, 'input[type=text]');
    await click(chat, 'form .primary');
    expect(input.isConnected).to.equal(true);
  });

  it('comes back unsent when the page cancelled the sending', async () => {
    const { chat } = await formWith({ name: 'city' });
    chat.addEventListener('outkit-interaction', (event) => event.preventDefault());
    await click(chat, 'form .primary');
    expect(statusOf(await reopened(chat))).to.equal('');
  });

  for (const field of [{ name: 'key', type: 'password' }, { name: 'Password' }]) {
    it(`keeps no value of ${JSON.stringify(field)}`, async () => {
      const { chat } = await formWith(field);
      await type(chat, 'input[type=text]', 'hunter2');
      await click(chat, 'form .primary');
      expect(chat.messages[0].inputs).to.eql({ 0: [{ name: field.name }] });
    });
  }
});
