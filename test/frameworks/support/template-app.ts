// The tests that the Vue and Svelte apps share.
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { assertAppWorks, assertMessageWorks, assertProxiesWork, assertViewWorks, openApp } from './app.js';
import { mistakesInComponents } from './init.js';
import { installApp } from './project.js';
import { assertOnlyMistakesFail } from './type-check.js';

/**
 * `wrongBlocks` is the app's binding of `blocks`, and that binding with a string in its place. `init` names the frameworks
 * for which `outkit init` writes such components, and a mistake to make in those.
 */
export function testTemplateApp(app, { proxy, wrongBlocks, init }) {
  const project = installApp(`test/frameworks/${app}`);
  const built = join(project.folder, 'dist');
  project.run('npm', ['run', 'build']);

  describe(app, () => {
    test('the templates and the components of outkit init type-check, and mistakes in them do not', () => {
      assertOnlyMistakesFail(project, {
        [`src/App.${app}`]: [
          ['theme="auto"', 'theme="blue"', /'"blue"' is not assignable/],
          [...wrongBlocks, /'string' is not assignable to type 'readonly WireBlock/],
          ['event.detail', 'event.detail.blockIndex', /'number' is not assignable to .*'OutkitInteractionEvent'/],
        ],
        ...mistakesInComponents(project, { ...init, ending: `.${app}` }),
      });
    });

    test('the app streams an answer, binds blocks and hears interactions', async (context) => {
      await assertAppWorks(await openApp(context, built));
    });

    test('a component of the app shows inside the chat', async (context) => {
      await assertViewWorks(await openApp(context, built, '/?assistant'));
    });

    test("a message of the AI SDK's Chat grows in place", async (context) => {
      project.run('npx', ['vite', 'build', 'probe', '--config', 'vite.config.ts']);
      await assertMessageWorks(await openApp(context, join(project.folder, 'probe/dist')));
    });

    test(`streams and blocks work inside ${proxy}`, async (context) => {
      await assertProxiesWork(await openApp(context, built, '/?proxies'));
    });
  });
}
