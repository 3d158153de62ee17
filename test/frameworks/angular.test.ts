import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertAppWorks, assertViewWorks, openApp } from './support/app.js';
import { mistakesInComponents } from './support/init.js';
import { installApp } from './support/project.js';
import { assertOnlyMistakesFail } from './support/type-check.js';

const project = installApp('test/frameworks/angular');
const build = project.run('npm', ['run', 'build']);

test('Angular: the template and the components of outkit init type-check, and mistakes in them do not', () => {
  assertOnlyMistakesFail(project, {
    'src/app.ts': [
      ['$event.detail', '$event.detail.blockIndex', /'number' is not assignable to .*'OutkitInteractionEvent'/],
    ],
    ...mistakesInComponents(project, {
      frameworks: ['angular'],
      ending: '.ts',
      mistake: ['CUSTOM_ELEMENTS_SCHEMA]', ']'],
    }),
  });
});

test('Angular: the app builds cleanly, streams an answer, binds blocks and hears interactions', async (context) => {
  assert.doesNotMatch(build.output, /warning/i);
  await assertAppWorks(await openApp(context, join(project.folder, 'dist')));
});

test('Angular: a component of the app shows inside the chat', async (context) => {
  await assertViewWorks(await openApp(context, join(project.folder, 'dist'), '/?assistant'));
});
