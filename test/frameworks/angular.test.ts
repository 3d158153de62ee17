import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertAppWorks, assertViewWorks, openApp } from './support/app.js';
import { assertMistakesAreCaught, installApp } from './support/project.js';

const project = installApp('angular');
const build = project.run('npm', ['run', 'build']);

test('Angular: the template type-checks, and a mistake about an event does not', () => {
  project.run('npm', ['run', 'check']);
  assertMistakesAreCaught(project, 'src/app.ts', [
    ['$event.detail', '$event.detail.blockIndex', /'number' is not assignable to .*'OutkitInteractionEvent'/],
  ]);
});

test('Angular: the app builds cleanly, streams an answer, binds blocks and hears interactions', async (context) => {
  assert.doesNotMatch(build.output, /warning/i);
  await assertAppWorks(await openApp(context, join(project.folder, 'dist')));
});

test('Angular: a component of the app shows inside the chat', async (context) => {
  await assertViewWorks(await openApp(context, join(project.folder, 'dist'), '/?assistant'));
});
