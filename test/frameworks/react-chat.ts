// Tests of <Chat> and of `components` for each version of React. The page's globals come from react/probe/main.js.
import assert from 'node:assert/strict';
import { test } from 'node:test';

const FORECAST = { c: 'forecast', p: { city: 'Oslo' }, f: 'Rain in Oslo' };

export function testChat(openProbe) {
  test("Chat's props become properties, and a prop that goes restores the default", async (context) => {
    const { page } = await openProbe(context);
    const props = { api: '/ask', mode: 'popup', open: true, maxSteps: 2, body: { a: 1 }, suggestions: ['Hi'] };
    const [given, restored, defaults] = await page.evaluate((props) => {
      const read = (chat) => Object.keys(props).map((name) => chat[name]);
      render(Chat, props);
      const chat = document.querySelector('outkit-chat');
      const given = read(chat);
      render(Chat, {});
      return [given, read(chat), read(document.createElement('outkit-chat'))];
    }, props);
    assert.deepEqual(given, Object.values(props));
    assert.deepEqual(restored, defaults);
  });

  test("Chat's handlers get each event's detail once, and a render does not undo the conversation", async (context) => {
    const { page } = await openProbe(context);
    const { heard, roles } = await page.evaluate(async () => {
      const heard = [];
      const ref = { current: null };
      const show = () =>
        render(Chat, {
          ref,
          messages: [{ role: 'assistant', content: 'Hello.' }],
          request: () => new Response('Fine.'),
          onSend: ({ message }) => heard.push(`send ${message.role}`),
          onComplete: ({ message }, { type }) => heard.push(`${type} ${message.role}`),
        });
      show();
      await ref.current.send('How are you?');
      show();
      return { heard, roles: ref.current.messages.map(({ role }) => role) };
    });
    assert.deepEqual(heard, ['send user', 'outkit-complete assistant']);
    assert.deepEqual(roles, ['assistant', 'user', 'assistant']);
  });

  test('a popup that the reader opened stays open through a render', async (context) => {
    const { page } = await openProbe(context);
    await page.evaluate(() => render(Chat, { mode: 'popup', open: false }));
    await page.getByRole('button', { name: 'Open the chat' }).click();
    await page.evaluate(() => render(Chat, { mode: 'popup', open: false, children: 'Text', className: 'wide' }));
    assert.equal(await page.getByRole('dialog').isVisible(), true);
  });
}

export function testComponents(openProbe) {
  test('a component keeps its state as its props stream, knows when they end, and is unmounted', async (context) => {
    const { page } = await openProbe(context);
    const show = (city, streaming) =>
      page.evaluate((props) => render(AIRenderer, { ...props, components: { forecast: Forecast } }), {
        blocks: city ? [{ c: 'forecast', p: { city, key: city, ref: city } }] : [],
        streaming,
      });
    await show('Os', true);
    await page.getByRole('checkbox', { name: 'Os…' }).check();
    await show('Oslo', false);
    assert.equal(await page.getByRole('checkbox', { name: 'Oslo.' }).isChecked(), true);
    await show();
    await page.waitForFunction(() => window.mountedCount === 0);
  });

  test('a component that throws gives way to its fallback, and the app stays', async (context) => {
    const { page, complaints } = await openProbe(context);
    await page.evaluate((block) => {
      // React 18's development build also reports a caught error as uncaught.
      addEventListener('error', (event) => event.preventDefault());
      function Broken() {
        throw new Error('No map');
      }
      render(AIRenderer, {
        blocks: [block, { ...block, c: 'other' }],
        components: { forecast: Broken, other: Forecast },
      });
    }, FORECAST);
    await page.getByText('Rain in Oslo').waitFor();
    await page.getByRole('checkbox', { name: 'Oslo.' }).waitFor();
    assert.match(complaints.splice(0).join(), /the view "forecast" failed.*No map/);
  });

  test('a lazy component hides nothing else while it loads', async (context) => {
    const { page } = await openProbe(context);
    await page.evaluate((block) => {
      const forecast = lazy(() => new Promise((resolve) => (window.load = () => resolve({ default: Forecast }))));
      render(AIRenderer, { blocks: ['Before', block], components: { forecast } });
    }, FORECAST);
    await page.waitForFunction(() => window.load);
    assert.equal(await page.getByText('Before').isVisible(), true);
    await page.evaluate(() => load());
    await page.getByRole('checkbox', { name: 'Oslo.' }).waitFor();
  });
}
