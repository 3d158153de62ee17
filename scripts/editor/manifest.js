// The custom elements manifest, from the elements' decorators and JSDoc.
import { readdirSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { LitElement, ReactiveElement } from 'lit';
import { registrationPlugin, typesPlugin } from './manifest-plugins.js';

const isLits = (name) => [LitElement, ReactiveElement].some(({ prototype }) => Object.hasOwn(prototype, name));
const isPublic = (member) => (member.privacy ?? 'public') === 'public' && !member.static && !isLits(member.name);

function analyse() {
  const paths = readdirSync('components', { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `components/${name.replaceAll('\\', '/')}`)
    .sort();
  // The analyzer reads syntax trees of its own TypeScript release only.
  const program = ts.createProgram(paths, {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    strict: true,
    experimentalDecorators: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  return create({
    modules: paths.map((path) => program.getSourceFile(path)),
    plugins: [...litPlugin(), registrationPlugin(), typesPlugin(checker)],
  });
}

/** The manifest's public elements, each with the `path` of its module, in the order of their tags. */
export function elementsOf(manifest) {
  return manifest.modules
    .flatMap(({ path, declarations }) => declarations.map((declaration) => ({ ...declaration, path })))
    .filter(({ tagName }) => tagName)
    .sort((a, b) => a.tagName.localeCompare(b.tagName, 'en'));
}

export const propertiesOf = ({ members }) => members.filter(({ kind }) => kind === 'field');

/** The names of the public elements and of the classes that they extend. */
function publicClasses(declarations) {
  const names = new Set(declarations.filter(({ tagName }) => tagName).map(({ name }) => name));
  for (const name of names) {
    const superclass = declarations.find((declaration) => declaration.name === name)?.superclass;
    if (superclass?.module) names.add(superclass.name);
  }
  return names;
}

function publicPart(module, classes) {
  const declarations = module.declarations
    .filter(({ name }) => classes.has(name))
    .map((declaration) => {
      const members = (declaration.members ?? []).filter(isPublic);
      const attributes = declaration.attributes?.filter(({ fieldName }) =>
        members.some(({ name }) => name === fieldName),
      );
      return { ...declaration, members, attributes };
    });
  return {
    ...module,
    declarations,
    exports: module.exports.filter(({ declaration }) => classes.has(declaration.name)),
  };
}

/** Paths name the files that ship, not their sources. */
const toShipped = (key, value) =>
  key === 'path' || key === 'module'
    ? value?.replace(/^(?:.*\/)?((?:components|src)\/.*)\.[jt]s$/, 'dist/$1.js')
    : value;

export function createManifest() {
  const manifest = analyse();
  const classes = publicClasses(manifest.modules.flatMap(({ declarations }) => declarations));
  const modules = manifest.modules
    .map((module) => publicPart(module, classes))
    .filter(({ path, declarations }) => declarations.length || path.includes('components/define/'));
  return JSON.parse(JSON.stringify({ schemaVersion: manifest.schemaVersion, modules }, toShipped));
}
