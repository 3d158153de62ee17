// All that `outkit init` writes goes through the compiler of its framework.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { serve } from '../support/serve.js';
import { installApp } from './support/project.js';

/** Its chat has a `template`, whose quotes and braces each framework must take as text. */
const PROMPT_ROUTE = `export async function POST(request) {
  const { prompt } = await request.json();
  return streamText({ model, prompt }).toUIMessageStreamResponse();
}`;

/** Runs `init` twice under `src`: in an empty project, and in one that has a route. Gives the paths of the new files. */
function init(project, framework, { name = framework, files = {} } = {}) {
  return [{}, { 'api/ask.js': PROMPT_ROUTE }].flatMap((route, index) => {
    const folder = `src/init/${name}-${index}`;
    const all = { 'tsconfig.json': '{ "extends": "../../../tsconfig.json", "include": ["."] }', ...files, ...route };
    for (const [path, text] of Object.entries(all)) project.write(join(folder, path), text);
    const { stdout } = project.run('node_modules/.bin/outkit', ['init', folder, '--framework', framework]);
    assert.equal(/found +api\/ask\.js/.test(stdout), index === 1);
    return Array.from(stdout.matchAll(/created +(\S+)/g), ([, path]) => join(folder, path));
  });
}

/** After the check has passed, a mistake in each file shows that the check reads it. */
function assertCompiles(project, paths, mistake) {
  project.run('npm', ['run', 'check']);
  for (const path of paths) project.write(path, mistake(project.read(path)));
  const { output } = project.attempt('npm', ['run', 'check']);
  for (const path of paths) assert.ok(output.includes(path), `The check reads ${path}:\n${output}`);
}

const withUnknownName = (text) => `${text}\nunknownName();`;

for (const [app, frameworks, ending, mistake] of [
  ['vue', ['vue'], '.vue', (text) => text.replace('const tag', 'const other')],
  ['svelte', ['svelte', 'sveltekit'], '.svelte', (text) => `${text}{#if}`],
  ['angular', ['angular'], '.ts', (text) => text.replace('CUSTOM_ELEMENTS_SCHEMA]', ']')],
]) {
  test(`the components for ${frameworks.join(' and ')} compile`, () => {
    const project = installApp(app, `init-${app}`);
    const paths = frameworks.flatMap((framework) => init(project, framework)).filter((path) => path.endsWith(ending));
    assert.equal(paths.length, 2 * frameworks.length);
    assertCompiles(project, paths, mistake);
  });
}

describe('in a project with React, Express and Astro’s compiler', () => {
  const project = installApp('react', 'init-react', ['@types/node@20', 'express@5.3.0', '@astrojs/compiler@4.0.0']);
  const importFrom = (path) => import(pathToFileURL(resolve(project.folder, path)).href);

  test('the components for React and Next.js, and both routes of Next.js, compile', () => {
    project.write('src/node.d.ts', '/// <reference types="node" />');
    const paths = [
      ...init(project, 'react'),
      ...init(project, 'next'),
      ...init(project, 'next', { name: 'next-pages', files: { 'pages/index.html': '' } }),
    ].filter((path) => /\.tsx?$/.test(path));
    assert.equal(paths.length, 8);
    assertCompiles(project, paths, withUnknownName);
  });

  test('the components for Astro compile', async () => {
    project.write('astro.mjs', "export * from '@astrojs/compiler';");
    const { transform } = await importFrom('astro.mjs');
    const [forNewRoute, forOwnRoute] = await Promise.all(
      init(project, 'astro')
        .filter((path) => path.endsWith('.astro'))
        .map((path) => transform(project.read(path))),
    );
    assert.deepEqual([...forNewRoute.diagnostics, ...forOwnRoute.diagnostics], []);
    assert.match(forOwnRoute.code, /"template":\(?'\{"prompt":"\$message"\}'/);
  });

  test('both routers for Express serve the page and its script', async (t) => {
    project.write('express.mjs', "export { default } from 'express';");
    const { default: express } = await importFrom('express.mjs');
    const routers = init(project, 'express').filter((path) => path.endsWith('.mjs'));
    assert.equal(routers.length, 2);
    for (const path of routers) {
      const origin = await serve(t, express().use((await importFrom(path)).outkit));
      assert.match(await (await fetch(`${origin}/chat`)).text(), /<outkit-chat api="\/api\/(chat|ask)"/);
      assert.equal((await fetch(`${origin}/outkit.global.js`, { method: 'HEAD' })).status, 200);
    }
  });

  test('every server of its own is valid JavaScript', () => {
    init(project, 'html');
    const servers = readdirSync(join(project.folder, 'src/init'), { recursive: true }).filter((path) =>
      path.endsWith('outkit-server.mjs'),
    );
    assert.equal(servers.length, 2);
    for (const path of servers) project.run(process.execPath, ['--check', join('src/init', path)]);
  });
});
