import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { testChat, testComponents } from './react-chat.js';
import { testHook } from './react-hook.js';
import { testRenderer } from './react-renderer.js';
import { assertAppWorks, assertViewWorks, openApp } from './support/app.js';
import { init, mistakeInEach } from './support/init.js';
import { installApp } from './support/project.js';
import { assertOnlyMistakesFail } from './support/type-check.js';

/** The locked packages are those of React 19. The routes that `outkit init` writes also need Node's types. */
const VERSIONS = {
  18: ['react@18.3.1', 'react-dom@18.3.1', '@types/react@18.3.12', '@types/react-dom@18.3.1'],
  19: ['@types/node@20'],
};

/** Only React's development build runs StrictMode's checks and reports a mismatch in hydration. */
const DEVELOPMENT = { NODE_ENV: 'development' };

/** Has `outkit init` write the components for React and Next.js, and both routes of Next.js. Gives a mistake in each. */
function mistakesInInitFiles(project) {
  project.write('src/node.d.ts', '/// <reference types="node" />');
  const paths = [
    ...init(project, 'react'),
    ...init(project, 'next'),
    ...init(project, 'next', { name: 'next-pages', files: { 'pages/index.html': '' } }),
  ].filter((path) => /\.tsx?$/.test(path));
  assert.equal(paths.length, 8);
  return mistakeInEach(paths, '\nexport ', '\nunknownName();\nexport ');
}

for (const [major, packages] of Object.entries(VERSIONS)) {
  const project = installApp('test/frameworks/react', packages);
  project.run('npx', ['vite', 'build', 'probe'], DEVELOPMENT);
  project.run('npm', ['run', 'build']);

  async function openProbe(context) {
    const app = await openApp(context, join(project.folder, 'probe/dist'));
    assert.equal(await app.page.evaluate(() => window.version.split('.')[0]), major);
    // tsx wraps each named function in a call of this, also in the functions that go to the page.
    await app.page.evaluate('window.__name = (value) => value');
    return app;
  }

  describe(`React ${major}`, () => {
    test('the JSX type-checks, and mistakes in it do not', () => {
      assertOnlyMistakesFail(project, {
        'src/App.tsx': [
          ['theme="auto"', 'theme="blue"', /'"blue"' is not assignable/],
          ['blocks={blocks}', 'blocks={status}', /'string' is not assignable to type 'readonly WireBlock/],
          ['{ component, action }', '{ component, action, verb }', /'verb' does not exist/],
        ],
        'src/Assistant.tsx': [
          ['api="/api/chat"', 'maxSteps="many" onSend={({ text }) => text}', /'text' does not exist/],
          ['<Chat ', '<Chat mode="wide" ', /'"wide"' is not assignable/],
          ['</Unit.Provider>', '<Chat status="ready" /></Unit.Provider>', /'status' does not exist/],
        ],
        'src/Plans.tsx': [
          ["columns={['Plan', 'Price']}", 'columns={2}', /'number' is not assignable/],
          ['event.detail.action', 'event.detail.verb', /'verb' does not exist/],
        ],
        ...(major === '19' ? mistakesInInitFiles(project) : {}),
      });
    });

    test('the app streams an answer, binds blocks and hears interactions', async (context) => {
      await assertAppWorks(await openApp(context, join(project.folder, 'dist')));
    });

    test('a component of the app shows inside the chat', async (context) => {
      await assertViewWorks(await openApp(context, join(project.folder, 'dist'), '/?assistant'));
    });

    test("the app hydrates a server's HTML in StrictMode", async (context) => {
      project.run('npm', ['run', 'build'], DEVELOPMENT);
      const { stdout, stderr } = project.run('node', ['dist/server/server.js']);
      assert.equal(stderr, '');
      assert.match(stdout, /<outkit-renderer class="answer"><div slot="placeholder">/);
      const keep = '<script>window.served = document.querySelector("outkit-renderer")</script>';
      const root = '<div id="root">';
      const html = project.read('dist/index.html').replace(`${root}</div>`, `${root}${stdout.trim()}</div>${keep}`);
      project.write('dist/index.html', html);

      const app = await openApp(context, join(project.folder, 'dist'));
      await assertAppWorks(app);
      assert.equal(await app.page.evaluate(() => window.served.isConnected), true);
    });

    testRenderer(openProbe, (props) => project.run('node', ['probe/server.js', JSON.stringify(props)]).output);
    testHook(openProbe);
    testChat(openProbe);
    testComponents(openProbe);

    if (major === '19')
      test('an element works as a plain tag', async (context) => {
        const { page } = await openProbe(context);
        await page.evaluate(() => render(Plans, { onAction: (action) => (window.action = action) }));
        await page.getByRole('button', { name: 'Price' }).click();
        assert.equal(await page.evaluate(() => window.action), 'sort');
        assert.match(await page.locator('tbody tr').first().innerText(), /Starter/);
      });
  });
}
