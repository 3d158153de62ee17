import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { toNodeHandler } from '../../../../src/server/index.ts';
import { alias, FROM_SOURCE } from '../../server/support/aliases.ts';
import { componentsOf, listen, post, read } from '../../server/support/http.ts';
import { standIn, TABLE } from '../../server/support/stand-in.ts';
import { folderWith, outkit } from '../support/command.ts';

alias({
  ...FROM_SOURCE,
  '$env/dynamic/private': 'data:text/javascript,export const { env } = process',
  'astro:env/server': 'data:text/javascript,export const getSecret = (name) => process.env[name]',
});

function projectWith(t, names, files = {}) {
  const devDependencies = Object.fromEntries(names.map((name) => [name, '*']));
  return folderWith(t, { 'package.json': `\ufeff${JSON.stringify({ type: 'module', devDependencies })}`, ...files });
}

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'));

describe('outkit init', () => {
  const server = 'outkit-server.mjs';
  for (const [names, files, component, backend] of [
    [[], {}, 'outkit-chat.html', server],
    [['vue', 'express'], {}, 'src/components/OutkitChat.vue', server],
    [['svelte'], {}, 'src/lib/OutkitChat.svelte', server],
    [['svelte', '@sveltejs/kit'], {}, 'src/lib/OutkitChat.svelte', 'src/routes/api/chat/+server.js'],
    [['@angular/core', 'express'], {}, 'src/app/outkit-chat.component.ts', server],
    [['react'], { 'tsconfig.json': '{}' }, 'src/OutkitChat.tsx', server],
    [['react', 'next'], {}, 'components/OutkitChat.jsx', 'app/api/chat/route.js'],
    [
      ['next'],
      { 'src/app/a': '', 'tsconfig.json': '{}' },
      'src/components/OutkitChat.tsx',
      'src/app/api/chat/route.ts',
    ],
    [['next'], { 'pages/a': '' }, 'components/OutkitChat.jsx', 'pages/api/chat.js'],
    [['react', 'astro'], {}, 'src/components/OutkitChat.astro', 'src/pages/api/chat.ts'],
    [['express'], {}, 'outkit-chat.html', 'outkit-router.mjs'],
  ]) {
    it(`writes ${component} and ${backend} for [${names}]`, async (t) => {
      const folder = projectWith(t, names, files);
      const before = filesIn(folder);
      const dryRun = await outkit(t, 'init', folder, '--dry-run');
      assert.deepEqual([dryRun.out.includes(`would create  ${backend}`), filesIn(folder)], [true, before]);
      assert.equal((await outkit(t, 'init', folder)).code, 0);
      assert.deepEqual(filesIn(folder).sort(), [...before, component, backend].sort());
      assert.doesNotMatch(readFileSync(join(folder, component), 'utf8'), /API_KEY/);
      assert.match(readFileSync(join(folder, backend), 'utf8'), /OUTKIT_API_KEY/);
    });
  }

  const withContext = ({ POST }) => toNodeHandler((request) => POST({ request }));
  for (const [name, files, route, listenerOf] of [
    ['next', {}, 'app/api/chat/route.js', ({ POST }) => toNodeHandler(POST)],
    ['next', { 'pages/a': '' }, 'pages/api/chat.js', (module) => module.default],
    ['astro', {}, 'src/pages/api/chat.ts', withContext],
    ['@sveltejs/kit', {}, 'src/routes/api/chat/+server.js', withContext],
  ]) {
    it(`writes a ${route} that answers, with the key from the environment`, async (t) => {
      const upstream = await standIn(t, [TABLE]);
      Object.assign(process.env, {
        OUTKIT_BASE_URL: upstream.baseUrl,
        OUTKIT_MODEL: 'm',
        OUTKIT_API_KEY: 'sk-from-env',
      });
      const folder = projectWith(t, [name], { ...files, [`${route.split('/')[0]}/package.json`]: '{"type":"module"}' });
      await outkit(t, 'init', folder);
      const url = await listen(t, listenerOf(await import(pathToFileURL(join(folder, route)).href)));
      assert.deepEqual(componentsOf(await read(post(url, { messages: [{ role: 'user', content: 'Hi' }] }))), ['table']);
      assert.equal(upstream.requests[0].headers.authorization, 'Bearer sk-from-env');
    });
  }

  it('never overwrites a file, nor puts its twin beside it', async (t) => {
    const mine = { 'components/OutkitChat.jsx': 'mine', 'app/api/chat/route.ts': 'mine' };
    const folder = projectWith(t, ['next'], mine);
    assert.match(
      (await outkit(t, 'init', folder)).out,
      /kept +components\/OutkitChat.jsx[^]*kept +app\/api\/chat\/route.ts/,
    );
    assert.equal(filesIn(folder).length, 3);
    for (const path of Object.keys(mine)) assert.equal(readFileSync(join(folder, path), 'utf8'), 'mine');
  });

  it('takes --framework, can run twice, and names a broken package.json', async (t) => {
    const folder = folderWith(t, { 'pnpm-lock.yaml': '' });
    assert.match((await outkit(t, 'init', folder, '--framework', 'vue')).out, /Project: Vue[^]*pnpm add <its git URL/);
    assert.match((await outkit(t, 'init', folder, '--framework', 'vue')).out, /unchanged[^]*unchanged/);
    assert.match((await outkit(t, 'init', folderWith(t, { 'package.json': '{' }))).err, /package.json is not a valid/);
  });
});
