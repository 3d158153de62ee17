import { expect } from '@open-wc/testing';
import { boxOf, chatWith, openAnswer, say, wordsIn } from '../../support/chat.js';
import { all, click, listen, one, press, shown, textsOf, type } from '../../support/dom.js';

const PIXEL = '/test/support/pixel.svg';
const messages = [
  { id: 'q', role: 'user', content: 'Hi' },
  { id: 'a', role: 'assistant', content: 'Hello' },
];

describe('greeting', () => {
  it('is markdown', async () => {
    const { chat } = await chatWith({ greeting: 'Ask **me**, or read [the guide](/guide).' });
    expect([textsOf(chat, 'strong'), one(chat, 'a').pathname]).to.eql([['me'], '/guide']);
  });

  it('runs no HTML', async () => {
    const { chat } = await chatWith({ greeting: 'Hi <img src="data:," onerror="throw 1"><script>throw 1</script>' });
    expect(all(chat, 'script, [onerror]')).to.eql([]);
  });

  it('goes with the first message, and is not sent', async () => {
    const { chat, sent } = await chatWith({ greeting: 'Welcome' });
    await chat.send('Hi');
    await chat.flush();
    expect(shown(chat)).not.to.contain('Welcome');
    expect(wordsIn(sent[0])).to.eql(['Hi']);
  });
});

describe('assistantName and avatar', () => {
  it('stand by each answer and by no question', async () => {
    const { chat } = await chatWith({ messages, assistantName: '<Scout>', avatar: PIXEL });
    const [question, answer] = all(chat, 'article');
    expect(all(question, '[part=name], img')).to.eql([]);
    expect([...textsOf(answer, '[part=name]'), one(answer, 'img').getAttribute('src')]).to.eql(['<Scout>', PIXEL]);
  });

  it('name the answers and the popup for a screen reader, also after a change', async () => {
    const { chat } = await chatWith({ messages, mode: 'popup', open: true });
    await Object.assign(chat, { assistantName: 'Scout' }).flush();
    expect(all(chat, '[role=dialog], [part=answer]').map(({ ariaLabel }) => ariaLabel)).to.eql(['Scout', 'Scout']);
  });

  for (const avatar of ['🧑🏽‍🚀', 'AI', '🇸🇮']) {
    it(`show ${avatar} as text`, async () => {
      expect(textsOf((await chatWith({ messages, avatar })).chat, '[part=avatar]')).to.eql([avatar]);
    });
  }
});

describe('draft', () => {
  it('fills the box, and can be sent', async () => {
    const { chat, sent } = await chatWith({ draft: 'Where is my order?' });
    await press(chat, 'textarea', 'Enter');
    expect(wordsIn(sent[0])).to.eql(['Where is my order?']);
  });

  it('is what the reader has typed', async () => {
    const { chat } = await chatWith();
    await type(chat, 'textarea', 'Hel');
    expect(chat.draft).to.equal('Hel');
  });

  it('is empty after sending', async () => {
    const { chat } = await chatWith();
    await say(chat, 'Hello');
    expect([chat.draft, boxOf(chat).value]).to.eql(['', '']);
  });

  it('can be set back to what it was while the reader types', async () => {
    const { chat } = await chatWith({ draft: 'Fixed' });
    chat.addEventListener('input', () => (chat.draft = 'Fixed'));
    boxOf(chat).value = 'Fixed!';
    boxOf(chat).dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    await chat.flush();
    expect(boxOf(chat).value).to.equal('Fixed');
  });
});

describe('actions', () => {
  async function buttonWith(icon) {
    const { chat } = await chatWith({ messages, actions: [{ name: 'share', label: 'Share', icon }] });
    return one(chat, '[part~=action]');
  }

  it('fire outkit-action with their name and their own answer', async () => {
    const { chat } = await chatWith({ messages, actions: [{ name: 'share', label: 'Share' }] });
    await chat.send('More');
    await chat.flush();
    const events = listen(chat, 'outkit-action');
    await click(chat, '[aria-label=Share]');
    expect(events).to.eql([{ name: 'share', message: chat.messages[1] }]);
  });

  it('cannot be pressed while their answer arrives', async () => {
    const { chat } = await chatWith({ actions: [{ name: 'share', label: 'Share' }] });
    await openAnswer(chat, 'Hi').write('Hel');
    expect(all(chat, '[part~=action]').filter((button) => !button.closest('[inert]'))).to.eql([]);
  });

  for (const [icon, tag] of [
    ['⭐', 'span'],
    ['M4 12h16', 'svg'],
    [PIXEL, 'img'],
  ]) {
    it(`show the icon ${icon}`, async () => expect((await buttonWith(icon)).firstElementChild.localName).to.equal(tag));
  }

  it('show SVG markup as an image, with none of its elements in the page', async () => {
    const button = await buttonWith('<svg viewBox="0 0 2 2" onload="throw 1"><circle r="1" fill="#000"/></svg>');
    expect(all(button, 'svg, circle')).to.eql([]);
    const [, src] = /^url\("(.*)"\)$/.exec(getComputedStyle(button.firstElementChild).maskImage);
    await Object.assign(new Image(), { src }).decode();
  });

  for (const icon of [undefined, 'share', '<img src=x onerror="throw 1">', 'javascript:throw 1']) {
    it(`show their label in place of the icon ${icon}`, async () => {
      const button = await buttonWith(icon);
      expect([shown(button), button.children.length]).to.eql(['Share', 0]);
    });
  }
});

describe('a chosen action with a value', () => {
  const block = { c: 'actions', p: { items: [{ label: 'Yearly plan', value: 'plan_42' }] } };
  let chat, sent;

  beforeEach(async () => {
    localStorage.clear();
    const offer = { role: 'assistant', content: `\`\`\`outkit\n${JSON.stringify(block)}\n\`\`\`` };
    ({ chat, sent } = await chatWith({ storageKey: 'k', messages: [offer] }));
    await click(one(chat, 'outkit-renderer'), 'button');
    await chat.flush();
  });

  async function edit(text) {
    await click(chat, '.edit');
    if (text) one(chat, 'textarea.bubble').value = text;
    await press(chat, 'textarea.bubble', 'Enter');
  }

  it('shows its label', () => expect(textsOf(chat, '.bubble')).to.eql(['Yearly plan']));

  it('sends only its value', () => {
    expect(JSON.stringify(sent[0].messages[1])).to.contain('plan_42').and.not.contain('Yearly');
  });

  it('shows its label after a reload', async () => {
    expect(textsOf((await chatWith({ storageKey: 'k' })).chat, '.bubble')).to.eql(['Yearly plan']);
  });

  it('sends its value again after an edit that changes nothing', async () => {
    await edit();
    expect(wordsIn(sent[1]).at(-1)).to.equal('plan_42');
  });

  it('sends and shows the new words after an edit', async () => {
    await edit('Monthly plan');
    expect([wordsIn(sent[1]).at(-1), ...textsOf(chat, '.bubble')]).to.eql(['Monthly plan', 'Monthly plan']);
  });
});

it('the composer’s slots stand on either side of the text box', async () => {
  const { chat } = await chatWith();
  chat.innerHTML = '<button slot="composer-end">Mic</button><button slot="composer-start">Model</button>';
  const [end, start] = chat.children;
  const lefts = [start, boxOf(chat), end, one(chat, '[part~=send]')].map((each) => each.getBoundingClientRect().left);
  expect(lefts[0]).to.be.above(0);
  expect(lefts).to.eql(lefts.toSorted((a, b) => a - b));
});
