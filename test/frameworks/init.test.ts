// What `outkit init` writes for Astro, Express and a plain page. Each other framework's suite compiles its own part.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { serve } from '../support/serve.js';
import { init } from './support/init.js';
import { createProject, QUIET, TARBALL } from './support/project.js';

describe('in a project with Express and Astro’s compiler', () => {
  const project = createProject('init');
  project.write('package.json', '{ "private": true, "type": "module" }');
  project.write('tsconfig.json', '{}');
  project.run('npm', ['install', ...QUIET, TARBALL, 'express@5.3.0', '@astrojs/compiler@4.0.0']);
  const importFrom = (path) => import(pathToFileURL(resolve(project.folder, path)).href);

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
    for (const framework of ['html', 'react']) init(project, framework);
    const servers = readdirSync(join(project.folder, 'src/init'), { recursive: true }).filter((path) =>
      path.endsWith('outkit-server.mjs'),
    );
    assert.equal(servers.length, 2);
    for (const path of servers) project.run(process.execPath, ['--check', join('src/init', path)]);
  });
});
