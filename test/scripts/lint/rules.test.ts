import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, describe, test } from 'node:test';
import { ESLint } from 'eslint';
import config from '../../../eslint.config.js';

const projects = mkdtempSync(join(tmpdir(), 'outkit-lint-'));
after(() => rmSync(projects, { recursive: true }));

/** Lints a project made of `files` with the real configuration, and gives the messages of one rule. */
async function lint(rule, files, { withTypes = false } = {}) {
  const cwd = mkdtempSync(join(projects, 'project-'));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  const baseConfig = config.filter(({ name }) => withTypes || name !== 'Rules that need types');
  const results = await new ESLint({ cwd, baseConfig, overrideConfigFile: true }).lintFiles('.');
  const messages = results.flatMap((result) => result.messages);
  assert.deepEqual(
    messages.filter(({ fatal }) => fatal),
    [],
  );
  return messages.filter(({ ruleId }) => ruleId === rule).map(({ message }) => message);
}

const IMPORTS = {
  'a static import': (path) => `import { a } from '${path}';`,
  'an import for its effect': (path) => `import '${path}';`,
  'a type-only import': (path) => `import type { A } from '${path}';`,
  'an import within a type': (path) => `export type B = import('${path}').A;`,
  'a dynamic import': (path) => `export const load = () => import('${path}');`,
  'a dynamic import of a template': (path) => `export const load = () => import(\`${path}\`);`,
  'a re-export': (path) => `export { a } from '${path}';`,
  'a re-export of everything': (path) => `export * from '${path}';`,
};

describe('layers', () => {
  const faults = (file, specifier) => lint('structure/layers', { [file]: `import '${specifier}';` });

  for (const [kind, write] of Object.entries(IMPORTS)) {
    test(`${kind} from a higher layer is an error`, async () => {
      const messages = await lint('structure/layers', { 'src/data/a.ts': write('../blocks/b.js') });
      assert.match(messages.join(), /^src\/data must not import src\/blocks\/b.ts/);
    });
  }

  for (const [behaviour, file, specifier, expected] of [
    ['src must not import components', 'src/cli/a.ts', '../../components/base/b.js', /higher layer/],
    ['a subfolder belongs to its layer', 'src/data/chart/a.ts', '../../blocks/b.js', /higher layer/],
    ['the base must not import an element', 'components/base/a.ts', '../gauge/b.js', /higher layer/],
    ['an element must not import the renderer', 'components/gauge/a.ts', '../renderer/b.js', /higher layer/],
    ['no folder may import an entry', 'components/react/a.ts', '../index.js', /higher layer/],
    ['the source must not import a test', 'src/cli/a.ts', '../../test/support/b.js', /in no layer/],
    ['core must not import a package', 'src/core/a.ts', 'node:fs', /nothing from outside/],
    ['src must not import Lit', 'src/chat/a.ts', 'lit/decorators.js', /without a DOM/],
    ["the package's own name is no way around", 'src/data/a.ts', 'outkit-elements/server', /relative path/],
    ['a new folder in src is told where to list itself', 'src/new/a.ts', './b.js', /add its folder.*lint\/layers.js/],
  ]) {
    test(behaviour, async () => assert.match((await faults(file, specifier)).join(), expected));
  }

  for (const [behaviour, file, specifier] of [
    ['a folder may import a lower layer', 'src/blocks/a.ts', '../data/b.js'],
    ['a new element may import another without being listed', 'components/gauge/a.ts', '../chart/b.js'],
    ['an entry may import any folder', 'components/index.ts', './react/b.js'],
  ]) {
    test(behaviour, async () => assert.deepEqual(await faults(file, specifier), []));
  }

  test('src must not use the document', async () => {
    assert.equal((await lint('no-restricted-globals', { 'src/chat/a.ts': 'document.title;' })).length, 1);
  });
});

describe('circles', () => {
  const circles = (files) => lint('structure/no-circles', files);

  for (const [kind, write] of Object.entries(IMPORTS)) {
    test(`a circle of files that ${kind} closes is printed`, async () => {
      const [message] = await circles({
        'src/core/a.ts': "import './b.js';",
        'src/core/b.ts': "import './c.js';",
        'src/core/c.ts': write('./a.js'),
      });
      assert.equal(message, 'A circle among files: src/core/a.ts → src/core/b.ts → src/core/c.ts → src/core/a.ts.');
    });
  }

  test('a circle of two elements is printed with the import that leads back', async () => {
    const [message] = await circles({
      'components/chart/a.ts': "import '../table/b.js';",
      'components/table/c.ts': "import '../chart/d.js';",
    });
    assert.equal(
      message,
      'A circle among folders: components/chart/ → components/table/ → components/chart/. ' +
        'On the way back, components/table/c.ts imports components/chart/d.ts.',
    );
  });

  test('a circle of deep subfolders is an error', async () => {
    const [message] = await circles({
      'src/cli/x/one/deep/a.ts': "import '../../two/b.js';",
      'src/cli/x/two/c.ts': "import '../one/d.js';",
    });
    assert.match(message, /src\/cli\/x\/one\/ → src\/cli\/x\/two\/ → src\/cli\/x\/one\//);
  });

  const subfolder = { 'src/cli/sub/a.ts': "import '../shared.js';" };

  test("a circle of a folder's own files and its subfolder is an error", async () => {
    const [message] = await circles({ ...subfolder, 'src/cli/main.ts': "import './sub/a.js';" });
    assert.match(message, /src\/cli\/\*.ts → src\/cli\/sub\/ → src\/cli\/\*.ts/);
  });

  test('an index that only re-exports may reach into a subfolder', async () => {
    assert.deepEqual(await circles({ ...subfolder, 'src/cli/index.ts': "export * from './sub/a.js';" }), []);
  });

  test("an index with code of its own is one of the folder's files", async () => {
    const [message] = await circles({ ...subfolder, 'src/cli/index.ts': "export * from './sub/a.js'; let a;" });
    assert.match(message, /among folders/);
  });

  test('a file may import the index beside it, if that does not lead back to it', async () => {
    const files = { 'src/cli/main.ts': "import './index.js';", 'src/cli/index.ts': "export * from './shared.js';" };
    assert.deepEqual(await circles(files), []);
  });

  test('a circle that reaches a subfolder through the index is an error', async () => {
    const files = { 'src/cli/main.ts': "import './index.js';", 'src/cli/index.ts': "export * from './sub/a.js';" };
    const [message] = await circles({ ...subfolder, ...files });
    assert.match(message, /src\/cli\/index.ts → src\/cli\/sub\/ → src\/cli\/\*.ts → src\/cli\/index.ts/);
  });

  test('two ways to one file are no circle', async () => {
    const files = { 'src/core/a.ts': "import './b.js'; import './c.js';", 'src/core/b.ts': "import './c.js';" };
    assert.deepEqual(await circles(files), []);
  });
});

describe('the place of a test', () => {
  const faults = (file) =>
    lint('structure/tests-mirror-source', { 'components/table/table.ts': '', 'components/cdn.ts': '', [file]: '' });

  test('a folder that the source lacks is an error', async () => {
    assert.match((await faults('test/src/table/a.test.ts')).join(), /no folder src\/table/);
  });

  test("a test of one element outside that element's folder is an error", async () => {
    assert.match((await faults('test/components/table.test.ts')).join(), /Move this test/);
  });

  for (const name of ['table/sorting', 'cdn', 'every-block']) {
    test(`test/components/${name}.test.ts is in its place`, async () => {
      assert.deepEqual(await faults(`test/components/${name}.test.ts`), []);
    });
  }
});

describe('plain code', () => {
  for (const [rule, code] of Object.entries({
    '@typescript-eslint/no-non-null-assertion': 'a!.b();',
    'no-nested-ternary': 'f(a ? b : c ? d : e);',
    'no-multi-assign': 'a = b = c;',
    'no-cond-assign': 'while ((a = next())) f(a);',
    'no-return-assign': 'f(() => (a = b));',
    'no-sequences': 'f((a(), b));',
    'comments/require-description': '// eslint-disable-next-line no-multi-assign\na = b = c;',
  })) {
    test(`${rule} holds in the source`, async () => {
      assert.equal((await lint(rule, { 'components/gauge/a.ts': code })).length, 1);
    });
  }

  test('a switch that misses a member of a union is an error', async () => {
    const files = {
      'tsconfig.json': '{ "compilerOptions": { "lib": ["ES5"], "types": [] } }',
      'src/core/a.ts': "declare const type: 'a' | 'b'; switch (type) { case 'a': }",
    };
    const messages = await lint('@typescript-eslint/switch-exhaustiveness-check', files, { withTypes: true });
    assert.match(messages.join(), /"b"/);
  });
});
