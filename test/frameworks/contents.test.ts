// The packed package holds what users need, and nothing else.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { createProject, TARBALL } from './support/project.js';

const project = createProject('contents');
project.run('tar', ['-xzf', TARBALL, '--strip-components=1']);
const files = readdirSync(project.folder, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map(({ parentPath, name }) => relative(project.folder, join(parentPath, name)));

const FOR_CONTRIBUTORS = ['docs/architecture.md'];
const FOR_USERS = [
  /^(package\.json|README\.md|LICENSE|SECURITY\.md)$/,
  /^docs\/.*\.(md|png|txt)$/,
  /^dist\/(components|src|types)\/.*\.(js|d\.ts)$/,
  /^dist\/cdn\/.*\.(js|html)$/,
  /^dist\/mcp\/page\.js$/,
  /^dist\/(custom-elements|vscode\.html-custom-data)\.json$/,
];

test('it holds only the build, the manual and the licence', () => {
  assert.deepEqual(
    files.filter((path) => FOR_CONTRIBUTORS.includes(path) || !FOR_USERS.some((pattern) => pattern.test(path))),
    [],
  );
});

test('it holds the whole manual', () => {
  const pages = readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name));
  assert.deepEqual(
    pages.filter((path) => !files.includes(path)),
    FOR_CONTRIBUTORS,
  );
});

test('its declaration files are those that the compiler reaches from its entries', () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const starts = Object.values(exports).flatMap(({ types }) => (types ? join(types.split('*')[0]) : []));
  const declarations = files.filter((path) => path.endsWith('.d.ts'));
  const entries = declarations.filter((path) => starts.some((start) => path.startsWith(start)));
  // With `allowJs`, an import whose declaration file is missing leads to the module itself, which fails the test.
  const options = { module: ts.ModuleKind.NodeNext, allowJs: true, noLib: true, types: [] };
  const program = ts.createProgram(
    entries.map((path) => join(project.folder, path)),
    options,
  );
  const reached = program.getSourceFiles().map(({ fileName }) => relative(project.folder, fileName));
  assert.deepEqual(reached.sort(), declarations.sort());
});
