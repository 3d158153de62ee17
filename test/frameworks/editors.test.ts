import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { Ajv } from 'ajv';
import { elementsOf, propertiesOf } from '../../scripts/editor/manifest.js';
import { installApp, TARBALL } from './support/project.js';

const project = installApp('test/frameworks/bundlers');
const kit = join(project.folder, 'node_modules/outkit-elements');
const readJson = (path) => JSON.parse(readFileSync(join(kit, path), 'utf8'));
const manifest = readJson(readJson('package.json').customElements);
const elements = elementsOf(manifest);
const namesOf = (items) => items.map(({ name }) => name).sort();

test('publint finds nothing', () => {
  project.run(resolve('node_modules/.bin/publint'), ['run', TARBALL, '--strict']);
});

test('attw finds nothing', () => {
  const options = ['--config-path', resolve('.attw.json'), '--include-entrypoints', 'components/table'];
  project.run(resolve('node_modules/.bin/attw'), [TARBALL, ...options]);
});

test('tag names and events are typed', () => {
  project.run('npx', ['tsc']);
});

test('the manifest follows its schema, and names only files that ship', () => {
  const ajv = new Ajv({ strict: false });
  assert.ok(ajv.validate(createRequire(import.meta.url)('custom-elements-manifest'), manifest), ajv.errorsText());
  const paths = [...JSON.stringify(manifest).matchAll(/"(?:path|module)":"([^"]+)"/g)].map(([, path]) => path);
  assert.deepEqual(
    paths.filter((path) => !existsSync(join(kit, path))),
    [],
  );
});

test('the manifest holds each exported element with the attributes that it observes', async () => {
  const entries = ['index.js', 'chat.js', 'define/a2ui.js', 'define/interrupt.js'].map(
    (path) => pathToFileURL(join(kit, 'dist/components', path)).href,
  );
  const exported = Object.assign({}, ...(await Promise.all(entries.map((entry) => import(entry)))));
  assert.deepEqual(
    namesOf(elements),
    Object.keys(exported)
      .filter((name) => exported[name].elementProperties)
      .sort(),
  );
  for (const { name, tagName, attributes } of elements) {
    assert.equal(customElements.get(tagName), exported[name]);
    const documented = attributes.map((attribute) => attribute.name.toLowerCase());
    assert.deepEqual(documented.sort(), [...exported[name].observedAttributes].sort(), tagName);
  }
});

test('the manifest leaves out what is internal, private or part of Lit', () => {
  const hidden = /"(outkit-(message|composer|plot)|outerContext|context|willUpdate|requestUpdate|styles|sort)"/;
  assert.doesNotMatch(JSON.stringify(manifest), hidden);
  assert.deepEqual(
    elements.flatMap(propertiesOf).filter(({ type }) => !type?.text),
    [],
  );
});

test('the HTML data completes tags, attributes and their values', () => {
  const { tags } = readJson('dist/vscode.html-custom-data.json');
  assert.deepEqual(namesOf(tags), elements.map(({ tagName }) => tagName).sort());
  const attribute = (tag, wanted) =>
    tags.find(({ name }) => name === tag).attributes.find(({ name }) => name === wanted);
  assert.deepEqual(namesOf(attribute('outkit-renderer', 'theme').values), ['auto', 'dark', 'light', 'system']);
  assert.equal(attribute('outkit-renderer', 'loading').valueSet, 'v');
  assert.deepEqual(namesOf(attribute('outkit-table', 'sortable').values), ['false', 'true']);
});
