import { join } from 'node:path';
import { test } from 'node:test';
import { assertAppWorks, assertProxiesWork, openApp } from './support/app.js';
import { assertMistakesAreCaught, installApp } from './support/project.js';

const project = installApp('vue');
const built = join(project.folder, 'dist');
project.run('npm', ['run', 'build']);

test('Vue: the templates type-check, and mistakes in them do not', () => {
  project.run('npm', ['run', 'check']);
  assertMistakesAreCaught(project, 'src/App.vue', [
    ['theme="auto"', 'theme="blue"', /'"blue"' is not assignable/],
    [':blocks="blocks"', ':blocks="status"', /'string' is not assignable to type 'readonly WireBlock/],
    ['$event.detail', '$event.detail.blockIndex', /'number' is not assignable to .*'OutkitInteractionEvent'/],
  ]);
});

test('Vue: the app streams an answer, binds blocks and hears interactions', async (context) => {
  await assertAppWorks(await openApp(context, built));
});

test('Vue: streams and blocks work inside reactive()', async (context) => {
  await assertProxiesWork(await openApp(context, built, '/?proxies'));
});
