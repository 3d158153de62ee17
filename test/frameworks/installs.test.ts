import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { SAMPLES } from '../../demo/samples.js';
import { ENCODERS, frame } from '../../demo/server/encoders.js';
import { copyTracked } from '../support/copy-tracked.js';
import { serve } from '../support/serve.js';
import { MODULE, site, textsOf, visit } from '../support/site.js';
import { createProject, QUIET, TARBALL } from './support/project.js';

const ANSWER = SAMPLES.comparison.moves[0].text;
const { exports, version } = JSON.parse(readFileSync('package.json', 'utf8'));

/** A repository of the working tree as it stands, which holds no `dist/`. */
function gitUrl() {
  const repository = createProject('repository');
  copyTracked('.', repository.folder);
  const settings = ['user.name=test', 'user.email=test@localhost', 'commit.gpgsign=false'];
  repository.run('git', ['init']);
  repository.run('git', ['add', '.']);
  repository.run('git', [...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Working tree']);
  return `git+${pathToFileURL(repository.folder)}`;
}

async function assertTableSorts(page) {
  await page.getByText('createPool', { exact: true }).waitFor();
  await page.getByRole('button', { name: 'Plan', exact: true }).click();
  assert.deepEqual(await textsOf(page.locator('tbody tr > :first-child')), ['Dedicated', 'Scale', 'Starter', 'Team']);
}

function serveModel(context) {
  const encoder = ENCODERS.openai;
  const frames = encoder.events([{ text: ANSWER }], {}).map((event) => frame(encoder, event));
  return serve(context, (request, response) =>
    response.writeHead(200, { 'content-type': 'text/event-stream' }).end(frames.join('')),
  );
}

for (const [source, address] of [
  ['tarball', TARBALL],
  ['git', gitUrl()],
]) {
  const project = createProject(source);
  project.write('package.json', '{ "private": true, "type": "module" }');
  project.write('answer.md', ANSWER);
  const installed = project.run('npm', ['install', ...QUIET, address]);
  const kit = join(project.folder, 'node_modules/outkit-elements');
  const command = join(project.folder, 'node_modules/.bin/outkit');
  const outkit = (...args) => project.run(command, args).stdout;

  describe(`installed from ${source}`, () => {
    test('npm warns of nothing but the kit’s own build script', () => {
      // Newer versions of npm list the `prepare` script of any package that does not come from a registry.
      const warnings = installed.output.split('\n').filter((line) => line.startsWith('npm warn'));
      assert.deepEqual(
        warnings.filter((line) => !/^npm warn install-scripts($| 1 package| +outkit-elements@| Run )/.test(line)),
        [],
      );
    });

    test('no optional peer comes with it', () => {
      const packages = Object.keys(JSON.parse(project.read('node_modules/.package-lock.json')).packages);
      assert.ok(packages.includes('node_modules/lit'));
      assert.deepEqual(
        packages.filter((path) => /\/(ai|react|redis|ioredis|mermaid)$/.test(path)),
        [],
      );
    });

    test('every entry but the React binding imports in plain Node', () => {
      const { modules } = JSON.parse(readFileSync(join(kit, 'dist/custom-elements.json'), 'utf8'));
      const elements = modules.flatMap(
        ({ path }) => /components\/define\/[\w-]+/.exec(path)?.[0].replace('/define', '') ?? [],
      );
      const entries = Object.keys(exports).filter((name) => !/\*|\.json$|^\.\/react$/.test(name));
      const names = [...entries, ...elements].map((name) => join('outkit-elements', name));
      project.write('imports.js', names.map((name) => `import '${name}';\n`).join(''));
      assert.ok(elements.includes('components/table'));
      assert.equal(project.run('node', ['imports.js']).output, '');
    });

    test('a page streams an answer with one script tag', async (context) => {
      const origin = await site(context, {
        '/': `<!doctype html>${MODULE}<outkit-renderer src="/api/stream?speed=1000"></outkit-renderer>`,
        '/dist/': ({ url }, response) =>
          response.writeHead(200, { 'content-type': 'text/javascript' }).end(readFileSync(join(kit, url))),
      });
      await assertTableSorts(await visit(context, origin));
    });

    test('the command gives its help and version', () => {
      assert.match(project.run('npx', ['--no', '--', 'outkit', '--help']).stdout, /^Usage: outkit/);
      assert.equal(outkit('--version').trim(), version);
    });

    test('outkit render writes blocks, and a page that works from a file', async (context) => {
      const json = JSON.parse(outkit('render', 'answer.md', '--json'));
      assert.ok(json.some(({ component }) => component === 'table'));
      project.write('answer.html', outkit('render', 'answer.md'));
      await assertTableSorts(await visit(context, pathToFileURL(join(project.folder, 'answer.html')).href));
    });

    test('outkit init writes a route', () => {
      const created = [...outkit('init').matchAll(/created +(\S+)/g)].map(([, path]) => project.read(path));
      assert.ok(created.some((text) => text.includes("from 'outkit-elements/server'")));
    });

    test('outkit serve runs a chat against a model', async (context) => {
      const args = ['serve', '--port', '0', '--model', 'test', '--base-url', await serveModel(context)];
      const env = { PATH: process.env.PATH };
      const server = spawn(command, args, { cwd: project.folder, env, stdio: ['ignore', 'pipe', 'inherit'] });
      context.after(() => server.kill());
      const [greeting] = await once(server.stdout, 'data');
      const page = await visit(context, /http:\S+/.exec(greeting)[0]);
      await page.getByRole('textbox').fill('Which plan?');
      await page.keyboard.press('Enter');
      await assertTableSorts(page);
    });
  });
}
