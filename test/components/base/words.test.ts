import { expect, fixture } from '@open-wc/testing';
import '../../../components/chat.js';
import { all, one, shown } from '../../support/dom.js';

const TABLE = { c: 'table', p: { columns: ['n'], rows: [[1], [2], [3]] } };
const copyLabelOf = (host) => one(one(host, 'outkit-table'), '.outcome + button').ariaLabel;

async function inLanguage(lang, properties, tag = 'outkit-renderer') {
  const page = await fixture(`<div lang="${lang}"></div>`);
  const host = Object.assign(document.createElement(tag), properties);
  page.attachShadow({ mode: 'open' }).append(host);
  await host.flush();
  return { page, host };
}

for (const [lang, expected] of [
  ['de', 'Kopieren'],
  ['PT_br', 'Copiar'],
  ['zh-hk', '複製'],
  ['sv', 'Copy'],
  ['{{lang}}', 'Copy'],
  ['', 'Copy'],
]) {
  it(`lang="${lang}" outside a shadow root gives the word "${expected}"`, async () => {
    expect(copyLabelOf((await inLanguage(lang, { blocks: [TABLE] })).host)).to.equal(expected);
  });
}

it('strings wins over the language', async () => {
  const { host } = await inLanguage('de', { blocks: [TABLE], strings: { copy: 'Her damit' } });
  expect(copyLabelOf(host)).to.equal('Her damit');
});

it('a chat and its answers follow a change of language, and change back', async () => {
  const messages = [{ role: 'assistant', content: JSON.stringify([TABLE]) }];
  const { page, host } = await inLanguage('en', { messages }, 'outkit-chat');
  const seen = [];
  for (const lang of ['ja', 'en']) {
    page.lang = lang;
    await host.flush();
    seen.push(one(host, '.send').ariaLabel, copyLabelOf(host));
  }
  expect(seen).to.eql(['送信', 'コピー', 'Send', 'Copy']);
});

it('the last language holds, though an earlier one loads after it was chosen', async () => {
  const { page, host } = await inLanguage('de', { blocks: [TABLE] });
  page.lang = 'ko';
  await Promise.resolve();
  page.lang = 'de';
  await import('../../../components/base/languages/ko.js');
  await host.flush();
  expect(copyLabelOf(host)).to.equal('Kopieren');
});

it('a change of language keeps what the reader has ticked', async () => {
  const { page, host } = await inLanguage('en', { blocks: [{ c: 'checkbox', p: { items: ['a', 'b'] } }] });
  one(host, 'input').click();
  page.lang = 'fr';
  await host.flush();
  expect(shown(one(host, '.bar'))).to.equal('Terminé : 1 sur 2');
});

it('figures and charts write numbers as the language does', async () => {
  const stats = { c: 'stats', p: { items: [{ label: 'Users', value: 1234567 }] } };
  const chart = { c: 'chart', p: { type: 'bar', labels: ['a', 'b'], series: [{ name: 'n', data: [0.5, 1234.5] }] } };
  const { host } = await inLanguage('de', { blocks: [stats, chart] });
  expect(all(host, '.value, .data tbody td').map(shown)).to.eql(['1.234.567', '0,5', '1.234,5']);
  expect(all(host, 'svg text').map(shown)).to.include('1.000');
});

for (const [name, response, expected] of [
  [
    'a failure with no reason is translated',
    new Response('', { status: 400 }),
    'HTTP 400: Der Server hat einen Fehler gemeldet.',
  ],
  ['a server’s own words stay', new Response('Kein Guthaben', { status: 402 }), 'HTTP 402: Kein Guthaben'],
  [
    'an answer that is cut off says so in the language',
    new Response('data: {"choices":[{"delta":{"content":"a"}}]}\n\n'),
    'Die Antwort ist vor ihrem Ende abgebrochen. Bitte erneut versuchen.',
  ],
]) {
  it(name, async () => {
    const { host } = await inLanguage('de');
    await host.feedResponse(response).catch(() => {});
    await host.flush();
    expect(shown(one(host, '[role=alert]'))).to.equal(expected);
  });
}

it('the title of a tagged alert is in the language, and any other title stays', async () => {
  const { host } = await inLanguage('ar', { markdown: '> [!CAUTION]\n> ساخن\n\n**Achtung:** Heiß.' });
  expect(all(host, '.title').map(shown)).to.eql(['تنبيه', 'Achtung']);
  expect(one(host, '.frame').matches(':dir(rtl)')).to.equal(true);
});
