import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, test } from 'node:test';
import { openApp } from './support/app.js';
import { installApp } from './support/project.js';

const DIAGRAM = '```mermaid\ngraph TD\n  Start --> Finish\n```';

/** Each entry's script and page. Only the last two use what they import. They have no page, so need not be minified. */
const ENTRIES = {
  table: ["import 'outkit-elements/components/table';", `<outkit-table columns='["Plan"]' rows='[["Team"]]'>`],
  all: [
    "import 'outkit-elements'; import 'outkit-elements/chat';",
    `<outkit-renderer markdown="${DIAGRAM}"></outkit-renderer><outkit-chat>`,
  ],
  react: ["import { AIRenderer } from 'outkit-elements/react'; window.component = AIRenderer;", ''],
  core: ["import { OutkitStream } from 'outkit-elements/core'; window.stream = new OutkitStream();", ''],
};

const project = installApp('test/frameworks/bundlers', ['react@19.3.1', 'react-dom@19.3.1']);
assert.ok(!existsSync(join(project.folder, 'node_modules/mermaid')));

/** The elements whose class is among `modules`. */
const elementsIn = (modules) =>
  [...new Set(modules.flatMap((path) => /components\/(\w+)\/\1\.js/.exec(path)?.[1] ?? []))].sort();

const registeredTags = (page, tags) => page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), tags);

const TAGS = JSON.parse(project.read('node_modules/outkit-elements/dist/vscode.html-custom-data.json')).tags.map(
  ({ name }) => name,
);

for (const bundler of ['vite', 'esbuild', 'webpack']) {
  function bundle(name) {
    const [script, body] = ENTRIES[name];
    const folder = join('out', bundler, name);
    project.write(`${name}.js`, script);
    const result = JSON.parse(
      project.run('node', ['bundle.js', bundler, name, ...(body ? [] : ['--no-minify'])]).stdout,
    );
    const head = '<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">';
    project.write(join(folder, 'index.html'), `${head}<script type="module" src="main.js"></script>${body}`);
    return { ...result, folder: join(project.folder, folder) };
  }

  const builds = {};
  const build = (name) => (builds[name] ??= bundle(name));

  describe(bundler, () => {
    test('one element works alone, and brings only what it needs', async (context) => {
      const { folder, modules, eager, eagerFiles } = build('table');
      const { page } = await openApp(context, folder);
      await page.getByRole('cell', { name: 'Team' }).waitFor();
      assert.deepEqual(await registeredTags(page, TAGS), ['outkit-table']);

      assert.deepEqual(elementsIn(eager), ['table']);
      assert.deepEqual(
        eager.filter((path) => /temml|codemirror|src\/data\/chart\//.test(path)),
        [],
      );
      // The other blocks' elements are in files of their own, and the page requests none of those.
      await page.locator('outkit-table').evaluate((table) => table.flush());
      await page.waitForLoadState('networkidle');
      const requested = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
      assert.deepEqual(requested.map((url) => basename(url)).sort(), eagerFiles.sort());
      assert.deepEqual(
        elementsIn(modules).filter((name) => ['renderer', 'chat'].includes(name)),
        [],
      );
      assert.deepEqual(
        modules.filter((path) => /src\/(protocols|transport|chat|server)\//.test(path)),
        [],
      );
    });

    test('one element that stands alone loads another on first use', async (context) => {
      const { page } = await openApp(context, build('table').folder);
      await page.locator('outkit-table').evaluate((table) => Object.assign(table, { rows: [['$x^2$']] }).flush());
      assert.deepEqual(await registeredTags(page, TAGS), ['outkit-math', 'outkit-table']);
      assert.deepEqual(await page.evaluate(() => [...document.fonts].map(({ status }) => status)), ['loaded']);
    });

    test('every registration survives tree shaking, and without Mermaid a diagram is code', async (context) => {
      const { folder, warnings } = build('all');
      // Webpack remarks on an optional import that it cannot find.
      assert.deepEqual(
        warnings.filter((text) => !(bundler === 'webpack' && text.includes("Can't resolve 'mermaid'"))),
        [],
      );
      const { page } = await openApp(context, folder);
      await page.getByText('Start --> Finish').waitFor();
      await page.locator('outkit-renderer').evaluate((renderer) => renderer.flush());
      assert.equal(await page.getByText('Start --> Finish').isVisible(), true);
      const eagerTags = TAGS.filter((tag) => !['outkit-a2ui', 'outkit-interrupt'].includes(tag));
      assert.deepEqual(await registeredTags(page, TAGS), eagerTags);
    });

    test("React's renderer brings none of the chat", () => {
      // esbuild writes a file for each dynamic import, also for those in code that it drops. Nothing loads these.
      const { eager } = build('react');
      assert.ok(elementsIn(eager).includes('renderer'));
      assert.deepEqual(
        eager.filter((path) => /(components|src)\/chat\//.test(path)),
        [],
      );
    });

    test('the core brings nothing but itself', () => {
      const kept = build('core').modules.filter((path) => path.includes('node_modules'));
      assert.ok(kept.length);
      assert.deepEqual(
        kept.filter((path) => !path.includes('outkit-elements/dist/src/core/')),
        [],
      );
    });
  });
}
