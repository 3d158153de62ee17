// A2UI surfaces in a chat.
import { expect } from '@open-wc/testing';
import { threadToMarkdown } from '../../../src/threads/export.js';
import { button, data, field, linesResponse, remove, surface, text } from '../../support/a2ui.js';
import { chatWith, openAnswer } from '../../support/chat.js';
import { all, click, one, shown, textsOf, type } from '../../support/dom.js';

const FORM = surface(
  [
    text('status', { path: '/status' }),
    field('name', '/name'),
    field('pin', '/pin', { variant: 'obscured' }),
    button('Book', { guestName: { path: '/name' }, pin: { path: '/pin' } }),
  ],
  { status: 'Open' },
  { sendDataModel: true },
);

/** A chat that has shown the form, and gives `answers` in turn after that. */
async function chatWithForm(...answers) {
  const queue = [FORM, ...answers];
  const sent = [];
  const request = (body) => (sent.push(body), linesResponse(queue.shift()));
  const { chat } = await chatWith({ request });
  await chat.send('A table, please');
  await chat.flush();
  return { chat, sent };
}

async function book(chat) {
  await type(chat, '.control[type=text]', 'Alma');
  await type(chat, '[type=password]', 'hunter2');
  const completed = new Promise((resolve) => chat.addEventListener('outkit-complete', resolve));
  await click(chat, '.is-Button button');
  await completed;
  await chat.flush();
}

const statusesIn = (chat) => textsOf(chat, '.children > .is-Text');
const BOOKED = [data('/status', 'Booked')];

describe('an action in a surface', () => {
  it('shows as a readable turn', async () => {
    const { chat } = await chatWithForm(BOOKED);
    await book(chat);
    expect(all(chat, '.bubble')[1].textContent).to.equal('Book\nGuest name: Alma\nPin: ••••••••');
  });

  it('reaches the backend as text and as data, with the data model', async () => {
    const { chat, sent } = await chatWithForm(BOOKED);
    await book(chat);
    const { parts, metadata } = sent[1].messages.at(-1);
    expect(parts[1].data.action.context).to.eql({ guestName: 'Alma', pin: 'hunter2' });
    expect(JSON.parse(parts[0].text)).to.eql(parts[1].data);
    expect(metadata.a2uiClientDataModel.surfaces).to.eql({ s: { status: 'Open', name: 'Alma', pin: 'hunter2' } });
  });

  it('is not sent if the page cancels it', async () => {
    const { chat, sent } = await chatWithForm();
    chat.addEventListener('outkit-interaction', (event) => event.preventDefault());
    await click(chat, '.is-Button button');
    expect([sent.length, chat.messages.length]).to.eql([1, 2]);
  });
});

describe('an obscured value', () => {
  it('is in no message and no export, even if the agent sends it back', async () => {
    const { chat } = await chatWithForm([data('/', { status: 'Booked', pin: 'hunter2' })]);
    await book(chat);
    const markdown = threadToMarkdown({ title: '', messages: chat.messages }, { user: 'You', assistant: 'Agent' });
    expect(JSON.stringify(chat.messages) + markdown)
      .to.include('Booked')
      .and.not.include('hunter2');
  });

  it('goes with a retry of its own turn, and with no later turn', async () => {
    const { chat, sent } = await chatWithForm(BOOKED, BOOKED, BOOKED);
    await book(chat);
    await chat.retry();
    await chat.send('Thanks');
    expect(sent.map((body) => JSON.stringify(body).includes('hunter2'))).to.eql([false, true, true, false]);
  });
});

describe('a later answer', () => {
  it('updates a surface where it stands, keeps what was typed, and points there', async () => {
    const { chat } = await chatWithForm(BOOKED);
    await book(chat);
    expect([statusesIn(chat), one(chat, '.control').value]).to.eql([['Booked'], 'Alma']);
    expect(shown(all(chat, 'outkit-renderer')[1])).to.equal('Updated above');
  });

  it('updates it while that answer is still arriving', async () => {
    const { chat } = await chatWithForm();
    const answer = openAnswer(chat, 'And now?');
    await answer.write(data('/status', 'Asking'));
    await answer.write(data('/status', 'Nearly'));
    expect(statusesIn(chat)).to.eql(['Nearly']);
    await answer.end();
  });

  it('has done the same when the conversation is opened again', async () => {
    const { chat } = await chatWithForm(BOOKED);
    await book(chat);
    const { chat: again } = await chatWith({ messages: chat.messages });
    expect([statusesIn(again), all(again, '.control').map(({ value }) => value)]).to.eql([['Booked'], ['Alma', '']]);
  });

  it('takes its update back when another answer replaces it', async () => {
    const { chat } = await chatWithForm(BOOKED, [{ text: 'No table is free.' }]);
    await book(chat);
    await chat.retry();
    await chat.flush();
    expect(statusesIn(chat)).to.eql(['Open']);
  });

  it('deletes a surface', async () => {
    const { chat } = await chatWithForm([remove()]);
    await book(chat);
    expect(textsOf(chat, 'outkit-renderer')).to.eql(['No longer shown', 'Updated above']);
  });

  it('shows a surface that it creates again as its own, and leaves the earlier one', async () => {
    const { chat } = await chatWithForm([...FORM, ...BOOKED]);
    await book(chat);
    expect(statusesIn(chat)).to.eql(['Open', 'Booked']);
  });

  it('takes a surface down with it by deleting and creating it', async () => {
    const { chat } = await chatWithForm([remove(), ...FORM, ...BOOKED]);
    await book(chat);
    expect(statusesIn(chat)).to.eql(['Booked']);
  });
});
