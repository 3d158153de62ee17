import { expect, waitUntil } from '@open-wc/testing';
import '../../../components/chat.js';
import { click, element } from '../../support/dom.js';
import { lifeOf, nextTask, showsInside, spy } from './spy.js';

const fence = (code) => `\`\`\`geo\n${code}\n\`\`\``;

/** A chat whose answers each hold one view, and get their ids from the server only once they have begun to show. */
async function chatWithAnswer(properties = {}) {
  const map = spy();
  let count = 0;
  async function* request() {
    count++;
    yield { type: 'text-start', id: 't' };
    yield { type: 'text-delta', id: 't', delta: fence(`Place ${count}`) };
    await chat.flush();
    yield { type: 'start', messageId: `answer-${count}` };
    yield { type: 'text-end', id: 't' };
    yield { type: 'finish' };
  }
  const chat = await element('outkit-chat', { views: { map }, fences: { geo: 'map' }, request, ...properties });
  await chat.send('Where?');
  await chat.flush();
  return { chat, map };
}

describe('a view in a chat', () => {
  for (const mode of ['inline', 'popup']) {
    it(`${mode}: is made once, as a child of the chat, and shows in its answer`, async () => {
      const { chat, map } = await chatWithAnswer({ mode, open: true });
      expect([...chat.children]).to.deep.equal(map.log.containers);
      expect(lifeOf(map)).to.deep.equal({ created: 1, destroyed: 0 });
      expect(showsInside(map.log.containers[0], chat, '[part~=answer]')).to.equal(true);
    });
  }

  it('is hidden, and kept, while the popup is closed', async () => {
    const { chat, map } = await chatWithAnswer({ mode: 'popup', open: true });
    await Object.assign(chat, { open: false }).flush();
    expect(map.log.containers[0].checkVisibility()).to.equal(false);
    expect(map.log.destroyed).to.equal(0);
  });

  it('is kept while the conversation goes on', async () => {
    const { chat, map } = await chatWithAnswer();
    await chat.send('And then?');
    await chat.flush();
    expect(lifeOf(map)).to.deep.equal({ created: 2, destroyed: 0 });
  });

  it('is destroyed by a new chat', async () => {
    const { chat, map } = await chatWithAnswer();
    chat.clear();
    await nextTask();
    expect(lifeOf(map)).to.deep.equal({ created: 1, destroyed: 1 });
    expect([...chat.children]).to.deep.equal([]);
  });

  it('is destroyed by another version of its message, which gets a view of its own', async () => {
    const { chat, map } = await chatWithAnswer();
    await click(chat, '[aria-label=Regenerate]');
    await waitUntil(() => chat.textContent.includes('Place 2') && chat.status === 'ready');
    await chat.flush();
    expect(lifeOf(map)).to.deep.equal({ created: 2, destroyed: 1 });
    await click(chat, '.versions button');
    expect(lifeOf(map)).to.deep.equal({ created: 3, destroyed: 2 });
    expect(chat.textContent).to.include('Place 1');
  });

  it('is destroyed by another version of the question before it', async () => {
    const { chat, map } = await chatWithAnswer();
    await click(chat, '.edit');
    await click(chat, '.choices .primary');
    await waitUntil(() => chat.textContent.includes('Place 2') && chat.status === 'ready');
    await click(chat, '.versions button');
    expect(lifeOf(map)).to.deep.equal({ created: 3, destroyed: 2 });
  });
});
