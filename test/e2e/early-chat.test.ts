// A page's script may use `<outkit-chat>` before the element is defined, or before it has rendered.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MODULE, openPage } from '../support/site.js';

const CLASSIC = '<script src="/dist/cdn/outkit.global.js"></script>';
const CHAT = '<outkit-chat></outkit-chat>';

const SET_UP = `
  var chat = document.querySelector('outkit-chat');
  chat.request = ({ id, messages }) => new Response('Answer ' + messages.length + ' in ' + id);
  chat.messages = [{ role: 'user', content: 'Earlier' }, { role: 'assistant', content: 'Noted' }];
  chat.chatId = 'c1';
  chat.draft = 'Next';`;
const USE = `
  var chat = document.querySelector('outkit-chat');
  chat.focus();
  window.sent = chat.send('Hello').then(() => chat.messages.at(-1).parts.at(-1).text);`;

for (const [name, body] of Object.entries({
  'the script after the module': `${MODULE}${CHAT}<script type="module">${SET_UP}${USE}</script>`,
  'the script after the classic script': `${CLASSIC}${CHAT}<script>${SET_UP}${USE}</script>`,
  'scripts before and after the module': `${CHAT}<script>${SET_UP}</script>${MODULE}<script type="module">${USE}</script>`,
  'scripts before and after the classic script': `${CHAT}<script>${SET_UP}</script>${CLASSIC}<script>${USE}</script>`,
})) {
  test(`properties and calls from ${name} take effect`, async (t) => {
    const page = await openPage(t, body);
    assert.equal(await page.evaluate('sent'), 'Answer 3 in c1');
    assert.equal(await page.locator('textarea:focus').inputValue(), 'Next');
  });
}

test('calls made while the chat loads keep their order', async (t) => {
  const script = `${SET_UP} chat.clear(); chat.send('One'); chat.stop(); window.done = chat.flush();`;
  const page = await openPage(t, `${MODULE}${CHAT}<script type="module">${script}</script>`);
  await page.evaluate('done');
  const states = await page
    .locator('outkit-chat')
    .evaluate(({ messages }) => messages.map(({ role, status }) => status ?? role));
  assert.deepEqual(states, ['user', 'stopped']);
});
