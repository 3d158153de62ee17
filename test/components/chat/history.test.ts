import { expect } from '@open-wc/testing';
import { boxOf, chatWith, openAnswer, wordsIn } from '../../support/chat.js';
import { all, click, domOf, one, shown, type } from '../../support/dom.js';

const storedWords = (key) => wordsIn(JSON.parse(localStorage.getItem(key) ?? '{"messages":[]}'));

async function change(chat, attribute, value) {
  if (value) chat.setAttribute(attribute, value);
  else chat.removeAttribute(attribute);
  await chat.flush();
}

/** Runs `action` on the storage from another window, and resolves once this one has been told. */
async function inAnotherTab(action) {
  const frame = document.body.appendChild(document.createElement('iframe'));
  const told = new Promise((resolve) => addEventListener('storage', resolve, { once: true }));
  action(frame.contentWindow);
  await told;
  frame.remove();
}

/** Leaves a message, an arriving answer, a draft and an attachment in the chat, each with the word "secret". */
async function leaveSecrets(chat) {
  const answer = openAnswer(chat, 'A secret question');
  await answer.write('A secret answer. It goes ');
  await type(chat, 'textarea', 'A secret draft');
  one(chat, 'outkit-composer').attach([new File(['a'], 'secret.txt', { type: 'text/plain' })]);
  await chat.flush();
  expect(shown(chat)).to.contain('secret.txt');
  return answer;
}

const DEPARTURES = {
  'another storage-key': (chat) => change(chat, 'storage-key', 'user-2'),
  'no storage-key': (chat) => change(chat, 'storage-key'),
  'another chat-id': (chat) => change(chat, 'chat-id', 'two'),
  'no chat-id': (chat) => change(chat, 'chat-id'),
  'localStorage.clear() in another tab': () => inAnotherTab(({ localStorage }) => localStorage.clear()),
  'removing the entry in another tab': () => inAnotherTab(({ localStorage }) => localStorage.removeItem('user-1')),
};

beforeEach(() => localStorage.clear());

for (const [name, depart] of Object.entries(DEPARTURES)) {
  describe(`after ${name}`, () => {
    let chat, sent, answer;
    beforeEach(async () => {
      ({ chat, sent } = await chatWith());
      await change(chat, 'storage-key', 'user-1');
      await change(chat, 'chat-id', 'one');
      answer = await leaveSecrets(chat);
      await depart(chat);
      await chat.flush();
    });

    it('nothing of the old conversation is in the page', () => {
      expect(domOf(chat) + boxOf(chat).value + chat.draft).not.to.contain('secret');
    });

    it('the running answer is ended', () => expect(answer.signal.aborted).to.equal(true));

    it('the next request holds only the new message', async () => {
      await chat.send('Hello');
      expect(sent.map(wordsIn)).to.eql([['Hello']]);
    });

    it('a reload shows nothing of the old conversation', async () => {
      const [storageKey, chatId] = ['storage-key', 'chat-id'].map((attribute) => chat.getAttribute(attribute));
      const { chat: reloaded } = await chatWith({ storageKey, chatId });
      expect(reloaded.messages).to.eql([]);
    });
  });
}

for (const attribute of ['storage-key', 'chat-id']) {
  describe(attribute, () => {
    it('does not hand what was said while it was removed to its next value', async () => {
      const { chat } = await chatWith();
      await change(chat, attribute, 'user-1');
      await change(chat, attribute);
      await chat.send('Signed out');
      await change(chat, attribute, 'user-2');
      expect(chat.messages).to.eql([]);
    });

    it('keeps the conversation and the draft when it gets its first value', async () => {
      const { chat } = await chatWith({ draft: 'And then' });
      await chat.send('Early');
      await change(chat, attribute, 'user-1');
      expect([...wordsIn(chat), chat.draft]).to.eql(['Early', 'Noted.', 'And then']);
    });
  });
}

describe('the stored conversation', () => {
  it('is written as soon as a chat gets its first key', async () => {
    const { chat } = await chatWith();
    await chat.send('Early');
    await change(chat, 'storage-key', 'user-1');
    expect(storedWords('user-1')).to.eql(['Early', 'Noted.']);
  });

  it('keeps what had arrived of an answer when the key changes', async () => {
    const { chat } = await chatWith({ storageKey: 'user-1' });
    await openAnswer(chat, 'Question').write('Half');
    await change(chat, 'storage-key', 'user-2');
    expect([storedWords('user-1'), storedWords('user-2')]).to.eql([['Question', 'Half'], []]);
  });

  it('opens once the page has given its chat-id', async () => {
    await (await chatWith({ storageKey: 'k', chatId: 'one' })).chat.send('Mine');
    const { chat } = await chatWith({ storageKey: 'k' });
    await change(chat, 'chat-id', 'one');
    expect(wordsIn(chat)).to.eql(['Mine', 'Noted.']);
  });

  it('is not sent or written back after this tab has cleared the storage', async () => {
    const { chat, sent } = await chatWith({ storageKey: 'k' });
    await chat.send('Old');
    localStorage.clear();
    await chat.send('New');
    expect([wordsIn(sent[1]), storedWords('k')]).to.eql([['New'], ['New', 'Noted.']]);
  });

  it('is not written back by an answer that ends after the storage was cleared', async () => {
    const { chat } = await chatWith({ storageKey: 'k' });
    const answer = openAnswer(chat, 'Old');
    await answer.write('Half');
    localStorage.clear();
    await answer.end();
    expect([chat.messages, localStorage.getItem('k')]).to.eql([[], null]);
  });

  it('takes messages that are assigned after this tab has cleared the storage', async () => {
    const { chat } = await chatWith({ storageKey: 'k' });
    await chat.send('Old');
    localStorage.clear();
    await Object.assign(chat, { messages: [{ role: 'user', content: 'Fresh' }] }).flush();
    expect(storedWords('k')).to.eql(['Fresh']);
  });

  it('stays when sessionStorage is cleared', async () => {
    const { chat } = await chatWith({ storageKey: 'k' });
    await chat.send('Kept');
    sessionStorage.setItem('other', '1');
    await inAnotherTab(({ sessionStorage }) => sessionStorage.clear());
    expect(wordsIn(chat)).to.eql(['Kept', 'Noted.']);
  });
});

describe('a change of user', () => {
  it('drops a file that is still being read', async () => {
    const { chat } = await chatWith({ storageKey: 'user-1' });
    one(chat, 'outkit-composer').attach([new File(['a'], 'secret.txt', { type: 'text/plain' })]);
    await change(chat, 'storage-key', 'user-2');
    expect(shown(chat)).not.to.contain('secret');
  });

  it('keeps a draft that is assigned along with it', async () => {
    const { chat } = await chatWith({ storageKey: 'user-1', draft: 'Old' });
    await Object.assign(chat, { storageKey: 'user-2', draft: 'New' }).flush();
    expect(boxOf(chat).value).to.equal('New');
  });

  it('drops ticks, even if both conversations have the same id and messages', async () => {
    const messages = [{ id: 'a', role: 'assistant', parts: [{ type: 'text', text: '- [ ] Boots\n- [ ] Map' }] }];
    for (const key of ['user-1', 'user-2'])
      localStorage.setItem(key, JSON.stringify({ version: 1, id: 'x', messages }));
    const { chat } = await chatWith({ storageKey: 'user-1' });
    await click(chat, '[type=checkbox]');
    await change(chat, 'storage-key', 'user-2');
    expect(all(chat, '[type=checkbox]').map(({ checked }) => checked)).to.eql([false, false]);
  });
});

describe('chatId', () => {
  it('is the id that requests carry', async () => {
    const { chat, sent } = await chatWith();
    const { chatId } = chat;
    await chat.send('Hello');
    expect(sent[0].id).to.be.a('string').and.equal(chatId);
  });

  it('is the id of the stored conversation', async () => {
    localStorage.setItem('k', JSON.stringify({ version: 1, id: 'stored', messages: [] }));
    expect((await chatWith({ storageKey: 'k' })).chat.chatId).to.equal('stored');
  });

  it('is another after clear()', async () => {
    const { chat } = await chatWith();
    const { chatId } = chat;
    chat.clear();
    expect(chat.chatId).not.to.equal(chatId);
  });
});
