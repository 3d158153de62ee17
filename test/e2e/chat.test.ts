// `<outkit-chat>` from the CDN script, against a route that runs the real `ai` package.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import * as ai from 'ai';
import { aiRoute } from '../support/ai-route.js';
import { MODULE, openPage, textsOf } from '../support/site.js';

async function openChat(context, attributes = '', { before = '', ...options } = {}) {
  const route = aiRoute(ai);
  const record =
    '<script>events = []; for (const name of ["send", "complete", "error", "status", "feedback"]) addEventListener(`outkit-${name}`, ({ detail }) => events.push(detail.status ?? detail.rating ?? detail.error?.reason ?? name))</script>';
  const page = await openPage(context, `${record}${before}${MODULE}<outkit-chat ${attributes}></outkit-chat>`, {
    routes: { '/api/chat': route.handle },
    ...options,
  });
  const [chat, box] = [page.locator('outkit-chat'), page.getByRole('textbox', { name: 'Message' })];
  await page.locator('outkit-composer').waitFor({ state: 'attached' });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const answer = (text) => page.locator('outkit-renderer').getByText(text);
  const idle = () => page.waitForFunction(() => /ready|error/.test(document.querySelector('outkit-chat').status));
  const say = async (text) => {
    await box.fill(text);
    await box.press('Enter');
  };
  return { route, page, chat, box, button, answer, idle, say, events: () => page.evaluate('events') };
}

test('Enter sends, Shift+Enter breaks, the box grows, and an IME’s Enter does nothing', async (t) => {
  const { route, page, chat, box, answer, idle, events } = await openChat(
    t,
    `headers='{"x-user":"7"}' body='{"mood":"good"}'`,
  );
  await box.fill('say Hello');
  const { height } = await box.boundingBox();
  for (const init of [{ isComposing: true }, { keyCode: 229 }])
    await box.dispatchEvent('keydown', { key: 'Enter', ...init });
  await box.press('Shift+Enter');
  await box.pressSequentially('there.');
  assert.deepEqual([route.requests.length, (await box.boundingBox()).height > height], [0, true]);
  await box.press('Enter');
  await answer('there.').waitFor();
  await idle();
  await page.getByLabel('Good answer').click();
  const [{ messages, mood, headers }] = route.requests;
  assert.deepEqual(
    [messages[0].parts[0].text, mood, headers['x-user'], await box.inputValue()],
    ['say Hello\nthere.', 'good', '7', ''],
  );
  assert.deepEqual(await events(), ['submitted', 'send', 'streaming', 'ready', 'complete', 'up']);
  assert.equal((await page.locator('.announcer p').allTextContents()).join(' '), 'Hello there.');
  assert.equal(await chat.evaluate(({ messages }) => messages[1].feedback), 'up');
});

for (const [decision, words, ran] of [
  ['Approve', '42A', 2],
  ['Deny', 'not booked', 1],
]) {
  test(`${decision} makes the round trip after several steps, even after a reload`, async (t) => {
    const { route, page, button, answer, idle } = await openChat(t, `storage-key="k" suggestions='["Plan a hike"]'`);
    await button('Plan a hike').click();
    await button(decision).waitFor();
    await idle();
    assert.match(await page.locator('.announcer').textContent(), /Needs approval$/);
    await page.reload();
    await button(decision).click();
    await answer(words).last().waitFor();
    assert.deepEqual([await page.locator('article').count(), route.ran.length, route.faults], [2, ran, []]);
  });
}

test('Stop during a tool call shows it as cancelled, and the next message is accepted', async (t) => {
  const { route, page, say, button, answer } = await openChat(t);
  await say('slow tool');
  await page.getByText('Running').waitFor();
  await button('Stop').click();
  await page.getByText('Cancelled').waitFor();
  await say('say Fine');
  await answer('Fine').waitFor();
  assert.deepEqual([route.faults, route.aborted], [[], 1]);
});

test('a failure keeps the text, and Retry asks the question once', async (t) => {
  const { route, page, say, button, answer, idle } = await openChat(t);
  await say('fail');
  await page.getByRole('alert').getByText('failed on purpose').waitFor();
  await answer('break off').waitFor();
  await button('Retry').click();
  await idle();
  assert.deepEqual(
    [await textsOf(page.locator('.bubble')), route.requests[1].messages.length, await answer('break off').count()],
    [['fail'], 1, 1],
  );
});

test('a page tool runs until the step limit, and Continue goes on', async (t) => {
  const { route, chat, say, button } = await openChat(t, 'max-steps="2"');
  await chat.evaluate('document.querySelector("outkit-chat").tools = { get_local_time() { return 12; } }');
  await say('loop');
  await button('Continue').click();
  await button('Continue').waitFor();
  assert.equal(route.requests.length, 4);
});

test('editing and regenerating keep the earlier versions', async (t) => {
  const { page, say, button, answer, idle } = await openChat(t);
  await say('say First');
  await idle();
  await page.locator('.bubble').hover();
  await button('Edit').click();
  await page.getByRole('textbox', { name: 'Edit' }).fill('say Second');
  await page.keyboard.press('Enter');
  await answer('Second').waitFor();
  await button('Regenerate').click();
  await idle();
  assert.deepEqual(await textsOf(page.locator('.versions')), ['2 / 2', '2 / 2']);
  await button('Previous version').first().click();
  await answer('First').waitFor();
});

test('a form and a chosen action become the next turn, unless the page cancels', async (t) => {
  const { page, say, button, idle } = await openChat(t);
  await say('holiday');
  await idle();
  await page.getByLabel('City').selectOption('Lisbon');
  await button('Find flights').click();
  await idle();
  await say('quarter');
  await idle();
  await page.evaluate('addEventListener("outkit-interaction", (event) => event.preventDefault(), { once: true })');
  await button('Break it down by region').click();
  await button('Why did returns rise?').click();
  await idle();
  assert.deepEqual(await textsOf(page.locator('.bubble')), [
    'holiday',
    'City: Lisbon\nLeaving on: –\nMy dates are flexible: No',
    'quarter',
    'Why did returns rise?',
  ]);
});

test('the view follows until the reader scrolls up, and then offers a jump', async (t) => {
  const { route, page, say, button, answer } = await openChat(t);
  const scroller = page.locator('.scroller');
  const atEnd = () =>
    page.waitForFunction((box) => box.scrollTop > 0 && box.scrollHeight - box.scrollTop - box.clientHeight < 2, handle);
  const handle = await scroller.elementHandle();
  route.holdAt = /HOLD/;
  await say(`say ${'Line\n\n'.repeat(30)}Middle HOLD${'\n\nMore'.repeat(30)} End`);
  await answer('Middle').waitFor();
  await atEnd();
  await scroller.evaluate((box) => (box.scrollTop = 100));
  await button('Jump to the latest').waitFor();
  route.release();
  await answer('End').waitFor();
  assert.equal(await scroller.evaluate((box) => box.scrollTop), 100);
  await button('Jump to the latest').click();
  await atEnd();
});

test('a reload in mid-answer picks the stream up again, and an equal assignment disturbs nothing', async (t) => {
  const { route, page, chat, box, say, answer, idle } = await openChat(t, 'resume storage-key="k"');
  route.holdAt = /three/;
  await chat.evaluate((element) => (element.messages = []));
  await say('say One two three');
  await answer('One two').waitFor();
  await box.fill('Draft');
  await chat.evaluate((element) => Object.assign(element, { messages: [], headers: {}, suggestions: [] }).flush());
  assert.deepEqual(
    [
      await box.inputValue(),
      await box.evaluate((area) => area.matches(':focus')),
      await chat.evaluate(({ status }) => status),
    ],
    ['Draft', true, 'streaming'],
  );
  await Promise.all([page.waitForResponse(/\/stream$/), page.reload()]);
  route.release();
  await answer('three').waitFor();
  await idle();
  assert.deepEqual([await textsOf(page.locator('outkit-renderer p')), route.requests.length], [['One two three'], 1]);
});

for (const resume of ['', 'resume']) {
  test(`a second tab that opens in mid-answer loses nothing ${resume && 'with resume'}`, async (t) => {
    const { route, page, say, answer, idle, events } = await openChat(t, `storage-key="k" ${resume}`);
    route.holdAt = /three/;
    await say('say One two three');
    await answer('One two').waitFor();
    const other = await page.context().newPage();
    await other.goto(page.url());
    await other.locator('outkit-renderer').getByText('One').waitFor();
    route.release();
    await other.locator('outkit-renderer').getByText('three').waitFor();
    await idle();
    assert.ok(!(await events()).includes('changed'));
  });
}

test('another chat-id starts another conversation', async (t) => {
  const { route, chat } = await openChat(t);
  for (const chatId of ['b', 'c'])
    await chat.evaluate((element, chatId) => Object.assign(element, { chatId, messages: [] }).send('say Hi'), chatId);
  assert.deepEqual(
    route.requests.map(({ id, messages }) => id + messages.length),
    ['b1', 'c1'],
  );
});

test('equal messages cause no update, and do not carry over to a later chat-id', async (t) => {
  const { chat } = await openChat(t, 'chat-id="a"');
  const seen = await chat.evaluate(async (element) => {
    const messages = [{ role: 'user', content: 'Hi' }];
    await Object.assign(element, { messages }).flush();
    const { isUpdatePending } = Object.assign(element, { messages });
    await element.flush();
    await Object.assign(element, { chatId: 'b' }).flush();
    const alone = element.messages.length;
    await Object.assign(element, { messages, chatId: 'c' }).flush();
    return [isUpdatePending, alone, element.messages.length];
  });
  assert.deepEqual(seen, [false, 0, 1]);
});

test('retry() asks under a chat-id that has only just been assigned', async (t) => {
  const { route, chat } = await openChat(t, 'chat-id="a"');
  const messages = [{ role: 'user', content: 'say Hi' }];
  await chat.evaluate((element, messages) => Object.assign(element, { chatId: 'b', messages }).retry(), messages);
  assert.deepEqual(
    [route.requests.map(({ id }) => id), await chat.evaluate(({ messages }) => messages.at(-1).parts.at(-1).text)],
    [['b'], 'Hi'],
  );
});

test('messages that come along with another storage-key leave the old key’s conversation alone', async (t) => {
  const { chat } = await openChat(t, 'storage-key="a"');
  const seen = await chat.evaluate(async (element) => {
    const seen = [];
    for (const change of [
      { messages: [{ role: 'user', content: 'A' }] },
      { messages: [{ role: 'user', content: 'B' }], storageKey: 'b' },
      { storageKey: 'a' },
      { storageKey: 'c', messages: [] },
      { storageKey: 'a', messages: [{ role: 'user', content: 'D' }] },
      { messages: [] },
    ]) {
      await Object.assign(element, change).flush();
      const lists = [element.messages, JSON.parse(localStorage.a ?? '{}').messages];
      seen.push(lists.map((list) => list?.[0]?.parts[0].text ?? '-').join(''));
    }
    return seen;
  });
  assert.deepEqual(seen, ['AA', 'BA', 'AA', '-A', 'AA', '--']);
});

test('an empty answer says so, and New chat can be undone', async (t) => {
  const { page, chat, say, button } = await openChat(t, 'mode="popup" open storage-key="k"');
  await chat.evaluate('document.querySelector("outkit-chat").request = async function* () {}');
  await say('Hello');
  await page.getByText('The answer was empty.').waitFor();
  await button('New chat').click();
  await button('Back to the last chat').click();
  await page.reload();
  await page.getByText('Hello').waitFor();
});

test('a conversation stored in format version 1 opens whole', async (t) => {
  const stored = await readFile('test/e2e/stored-chat-v1.json', 'utf8');
  const { page, chat, answer } = await openChat(t, 'storage-key="k"', {
    before: `<script>localStorage.k = JSON.stringify(${stored})</script>`,
  });
  await answer('42A').last().waitFor();
  assert.deepEqual(await chat.evaluate(({ messages }) => messages), JSON.parse(stored).messages);
  assert.deepEqual(await textsOf(page.locator('.status, .versions, .citation')), ['2 / 2', 'Done', '1']);
});

for (const [reason, setUp] of Object.entries({
  corrupt: 'localStorage.k = "{oops"',
  newer: 'localStorage.k = JSON.stringify({ version: 2 })',
  full: 'for (let size = 2 ** 23, n = 0; size > 8; n++) try { localStorage.setItem(n, "x".repeat(size)) } catch { size /= 2 }',
  blocked:
    'real = localStorage; Object.defineProperty(window, "localStorage", { get() { throw new DOMException("", "SecurityError") } })',
})) {
  test(`storage that is ${reason} gives one error event, and is left as it was`, async (t) => {
    const { page, say, answer, idle, events } = await openChat(t, 'storage-key="k"', {
      before: `<script>real = localStorage; ${setUp}; was = real.k</script>`,
    });
    await say('say Works');
    await answer('Works').waitFor();
    await idle();
    assert.deepEqual(
      [(await events()).filter((event) => event === reason).length, await page.evaluate('real.k === was')],
      [1, true],
    );
  });
}

test('on a phone Enter breaks the line, and the button sends', async (t) => {
  const { route, box, button, idle } = await openChat(t, '', { isMobile: true, hasTouch: true });
  await box.fill('say One');
  await box.press('Enter');
  await box.pressSequentially('two');
  assert.equal(await box.getAttribute('enterkeyhint'), 'enter');
  await button('Send').tap();
  await idle();
  assert.equal(route.requests[0].messages[0].parts[0].text, 'say One\ntwo');
});

for (const attributes of ['', 'accept="text/*"']) {
  test(`with ${attributes || 'the default accept'}, source code goes as text whatever the browser calls it`, async (t) => {
    const { route, page, say, idle } = await openChat(t, attributes);
    const picker = page.locator('[type=file]');
    assert.match(await picker.getAttribute('accept'), /,\.ts,.*,\.rs,/);
    await picker.setInputFiles([
      { name: 'basket.ts', mimeType: 'video/mp2t', buffer: Buffer.from('let a') },
      { name: 'lib.rs', mimeType: 'application/rls-services+xml', buffer: Buffer.from('fn a') },
      { name: 'film.ts', mimeType: 'video/mp2t', buffer: Buffer.from([0x47, 0x40, 0, 0x10]) },
    ]);
    await page.getByText('film.ts is not one of these types').waitFor();
    await page.locator('outkit-composer').evaluate((composer) => composer.attach([new File(['all:'], 'Makefile')]));
    await page.getByText('Makefile').waitFor();
    await say('say Seen');
    await idle();
    assert.deepEqual(
      route.requests[0].messages[0].parts.filter(({ url }) => url).map(({ url }) => url),
      ['let a', 'fn a', 'all:'].map((text) => `data:text/plain;base64,${btoa(text)}`),
    );
  });
}

test('a call that is made again after a reset-step can be approved', async (t) => {
  const { page, chat, button, answer, say } = await openChat(t);
  await page.evaluate(`{
    const chat = document.querySelector('outkit-chat');
    const call = (city) => ({ type: 'tool-input-available', toolCallId: 'c1', toolName: 'book', input: { city } });
    chat.request = async function* ({ messages }) {
      const approved = messages.at(-1).parts.find(({ approval }) => approval?.approved);
      if (approved) yield { type: 'text-delta', id: '0', delta: 'Booked ' + approved.input.city };
      else {
        yield* [{ type: 'start-step' }, call('Bled')];
        await chat.flush();
        yield* [{ type: 'reset-step' }, call('Graz'), { type: 'tool-approval-request', toolCallId: 'c1', approvalId: 'p' }];
      }
      yield { type: 'finish' };
    };
    undefined;
  }`);
  await say('Book');
  await button('Approve').click();
  await answer('Booked Graz').waitFor();
  await chat.evaluate((element) => element.flush());
  assert.equal(await page.locator('outkit-tool').count(), 1);
});

test('files come by picker, paste and drop, within the stated limits', async (t) => {
  const { route, page, box, say, idle } = await openChat(t, 'max-file-size="1048576" max-files="3"');
  const file = (name, mimeType, buffer) => ({ name, mimeType, buffer });
  await page
    .locator('[type=file]')
    .setInputFiles([
      file('notes.txt', 'text/plain', Buffer.from('\ufeffé', 'utf16le')),
      file('big.png', 'image/png', Buffer.alloc(2 ** 20 + 1)),
      file('run.exe', 'application/octet-stream', Buffer.from('a')),
    ]);
  await page.getByText('notes.txt').waitFor();
  assert.deepEqual(await textsOf(page.locator('[role=alert] p')), [
    'big.png is larger than 1 MB.',
    'run.exe is not one of these types: image, pdf, txt, md, csv.',
  ]);
  await box.evaluate((area) => {
    const data = new DataTransfer();
    data.items.add(new File(['a'], 'shot.png', { type: 'image/png' }));
    area.dispatchEvent(new ClipboardEvent('paste', { clipboardData: data }));
    for (let turn = 0; turn < 2; turn++)
      area.dispatchEvent(new DragEvent('drop', { dataTransfer: data, bubbles: true, composed: true }));
  });
  await page.getByText('3 files at most').waitFor();
  await page.locator('outkit-chat').evaluate((chat) => chat.flush());
  await say('say Seen');
  await idle();
  assert.deepEqual(
    route.requests[0].messages[0].parts.map(({ url }) => url),
    ['data:text/plain;base64,w6k=', ...Array(2).fill('data:image/png;base64,YQ=='), undefined],
  );
});

test('the popup opens and closes by keyboard, speaks another language, and turns right to left', async (t) => {
  const { page, button } = await openChat(t, `mode="popup" dir="rtl" strings='{"openChat":"افتح","message":"رسالة"}'`);
  await button('افتح').press('Enter');
  await page.locator('textarea:focus[aria-label="رسالة"]').waitFor();
  assert.ok((await page.getByRole('dialog').boundingBox()).x < 100);
  await page.keyboard.press('Escape');
  await page.locator('.launcher:focus').waitFor();
  assert.equal(await page.getByRole('dialog').count(), 0);
});

for (const colorScheme of ['light', 'dark']) {
  test(`a conversation has no WCAG 2.2 AA violation in the ${colorScheme} theme`, async (t) => {
    const { page, say, idle } = await openChat(t, '', {
      colorScheme,
      reducedMotion: 'reduce',
      before: '<script src="/node_modules/axe-core/axe.min.js"></script>',
    });
    for (const question of ['hike', 'fail']) await say(question).then(idle);
    const found = await page.evaluate('axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"] })');
    assert.deepEqual(
      found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      [],
    );
  });
}
