// Tests of <AIRenderer> for each version of React. The page's globals come from react/probe/main.js.
import assert from 'node:assert/strict';
import { test } from 'node:test';

const text = (content) => ({ c: 'text', p: { content } });
const CHECKLIST = [{ c: 'checkbox', p: { items: ['Pack'] } }];

const SETTINGS = {
  design: { '--outkit-primary': 'red' },
  streaming: true,
  interrupted: true,
  theme: 'dark',
  loading: true,
  skeletonType: 'table',
  confidenceThreshold: 0.2,
  imageHosts: ['example.com'],
  className: 'wide',
  hidden: true,
};

const show = (page, props) => page.evaluate((props) => render(AIRenderer, props), props);

const propertiesOf = (page, names) =>
  page.locator('outkit-renderer').evaluate((element, names) => names.map((name) => element[name]), names);

export function testRenderer(openProbe, renderOnServer) {
  test('props become properties, and a prop that goes restores the default', async (context) => {
    const { page } = await openProbe(context);
    await show(page, SETTINGS);
    assert.deepEqual(await propertiesOf(page, Object.keys(SETTINGS)), Object.values(SETTINGS));

    await show(page, { hidden: false, theme: null });
    const names = Object.keys(SETTINGS).filter((name) => name !== 'imageHosts');
    const defaults = await page.evaluate((names) => {
      const fresh = document.createElement('outkit-renderer');
      return names.map((name) => fresh[name]);
    }, names);
    assert.deepEqual(await propertiesOf(page, names), defaults);
  });

  test('blocks win over spec, and spec over markdown, in whatever order they come', async (context) => {
    const { page } = await openProbe(context);
    const steps = await page.evaluate(
      async ({ blocks, spec, markdown }) => {
        const shown = [];
        for (const props of [
          { blocks },
          { blocks, spec, markdown },
          { blocks: [], spec, markdown },
          { markdown },
          { spec, markdown },
          { blocks, spec },
          {},
        ]) {
          render(AIRenderer, props);
          shown.push(document.querySelector('outkit-renderer').toMarkdown().trim());
        }
        return shown;
      },
      { blocks: [text('blocks')], spec: text('spec'), markdown: 'markdown' },
    );
    assert.deepEqual(steps, ['blocks', 'blocks', 'spec', 'markdown', 'spec', 'blocks', '']);
  });

  test('the placeholder gives way to a skeleton and to content, and comes back', async (context) => {
    const { page } = await openProbe(context);
    const placeholder = 'Ask me.';
    await show(page, { placeholder });
    await page.getByText(placeholder).waitFor();
    await show(page, { placeholder, loading: true });
    await page.locator('[part~=skeleton]').waitFor();
    assert.equal(await page.getByText(placeholder).isVisible(), false);
    await show(page, { placeholder, spec: text('Answered.') });
    await page.getByText('Answered.').waitFor();
    await show(page, { placeholder });
    await page.getByText(placeholder).waitFor();
  });

  test('only the latest onInteraction is called, once, and it can cancel the event', async (context) => {
    const { page } = await openProbe(context);
    await page.evaluate((blocks) => {
      window.heard = [];
      addEventListener('outkit-interaction', (event) => heard.push(event.defaultPrevented));
      render(AIRenderer, { blocks, onInteraction: () => heard.push('stale') });
      render(AIRenderer, {
        blocks,
        onInteraction({ component, action, blockIndex }, event) {
          heard.push([component, action, blockIndex]);
          event.preventDefault();
        },
      });
    }, CHECKLIST);
    await page.getByRole('checkbox').click();
    assert.deepEqual(await page.evaluate(() => heard), [['checkbox', 'toggle', 0], true]);
  });

  test('the ref is the element, and a render with the same props leaves it alone', async (context) => {
    const { page } = await openProbe(context);
    const state = await page.evaluate(async () => {
      const ref = { current: null };
      render(AIRenderer, { ref, theme: 'dark' });
      ref.current.feedText('Fed by hand');
      await ref.current.flush();
      render(AIRenderer, { ref, theme: 'dark' });
      const { isUpdatePending, streaming } = ref.current;
      unmount();
      return { isUpdatePending, streaming, afterUnmount: ref.current };
    });
    assert.deepEqual(state, { isUpdatePending: false, streaming: true, afterUnmount: null });
  });

  test('blocks and settings reach an element that is hydrated', async (context) => {
    const { page } = await openProbe(context);
    const props = { blocks: CHECKLIST, theme: 'dark', className: 'wide', placeholder: 'Ask me.' };
    await page.evaluate(([html, props]) => hydrate(html, AIRenderer, props), [renderOnServer(props), props]);
    await page.getByRole('checkbox', { name: 'Pack' }).waitFor();
    assert.deepEqual(await propertiesOf(page, ['theme', 'className']), ['dark', 'wide']);
  });
}
