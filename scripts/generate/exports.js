// What each entry of the package exports, with its JSDoc, as the type checker sees it.
import { existsSync, readFileSync } from 'node:fs';
import { relative } from 'node:path';
import ts from 'typescript';
import { oneLine } from './markdown.js';

const MAIN_ENTRY = 'outkit-elements';
const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected | ts.ModifierFlags.Static;

/** The path of each entry's source, by the entry's name. Those that repeat the others' exports come last. */
export function findEntries() {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const sources = Object.entries(exports)
    .map(([path, target]) => [path.replace('.', MAIN_ENTRY), target.default?.replace(/^\.\/dist\/(.*)\.js$/, '$1.ts')])
    .filter(([, source]) => source && existsSync(source));
  const { [MAIN_ENTRY]: main, ...others } = Object.fromEntries(sources);
  return { ...others, [MAIN_ENTRY]: main, 'dist/cdn/outkit.js': 'components/cdn.ts' };
}

function kindOf({ flags }, isTypeOnly) {
  if (isTypeOnly) return 'type';
  if (flags & ts.SymbolFlags.Class) return 'class';
  return flags & ts.SymbolFlags.Value ? 'value' : 'type';
}

class ExportReader {
  constructor(program) {
    this.program = program;
    this.checker = program.getTypeChecker();
  }

  /** Each export of a file, as `{ name, symbol, kind }`. */
  exportsOf(path) {
    const module = this.checker.getSymbolAtLocation(this.program.getSourceFile(path));
    return this.checker.getExportsOfModule(module).map((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(alias) : alias;
      const isTypeOnly = alias.declarations.some(ts.isTypeOnlyImportOrExportDeclaration);
      return { name: alias.name, symbol, kind: kindOf(symbol, isTypeOnly) };
    });
  }

  propertiesOf(symbol) {
    const type = this.checker.getDeclaredTypeOfSymbol(symbol);
    return type.isUnion() ? [] : this.checker.getPropertiesOfType(type);
  }

  descriptionOf(symbol) {
    return ts.displayPartsToString(symbol.getDocumentationComment(this.checker));
  }

  /** As the source has it, which keeps the names of types that the checker would spell out. */
  typeOf(declaration) {
    const text = declaration.type?.getText() ?? this.checker.typeToString(this.checker.getTypeAtLocation(declaration));
    return oneLine(text.replace(/\/\*\*[^]*?\*\//g, ''));
  }

  signatureOf(name, declaration) {
    const list = declaration.parameters.map((parameter) => {
      const label = ts.isIdentifier(parameter.name) ? parameter.name.text : 'options';
      const mark = (parameter.questionToken ?? parameter.initializer) ? '?' : '';
      return `${parameter.dotDotDotToken ? '...' : ''}${label}${mark}: ${this.typeOf(parameter)}`;
    });
    return `${name}(${list.join(', ')})${declaration.type ? `: ${this.typeOf(declaration)}` : ''}`;
  }

  describeMember(symbol) {
    const [declaration] = symbol.declarations;
    const mark = symbol.flags & ts.SymbolFlags.Optional ? '?' : '';
    const member = { name: symbol.name, description: this.descriptionOf(symbol) };
    if (ts.isMethodDeclaration(declaration) || ts.isMethodSignature(declaration)) {
      return { ...member, signature: this.signatureOf(symbol.name + mark, declaration) };
    }
    return { ...member, signature: `${symbol.name}${mark}: ${this.typeOf(declaration)}` };
  }

  /** The public members that the kit declares. Another `exported` type that it has all of is only named, as a base. */
  membersOf(symbol, exported) {
    const properties = this.propertiesOf(symbol);
    const names = new Set(properties.map(({ name }) => name));
    const isBase = (owner) =>
      owner !== symbol && exported.has(owner) && this.propertiesOf(owner).every(({ name }) => names.has(name));
    const members = [];
    const bases = new Set();
    for (const member of properties) {
      const [declaration] = member.declarations ?? [];
      if (!declaration || declaration.getSourceFile().fileName.includes('/node_modules/')) continue;
      const isInternal = member.getJsDocTags().some(({ name }) => name === 'internal');
      if (isInternal || ts.getCombinedModifierFlags(declaration) & HIDDEN) continue;
      const owner = ts.findAncestor(declaration, (node) => ts.isSourceFile(node.parent)).symbol;
      if (isBase(owner)) bases.add(owner.name);
      else members.push(this.describeMember(member));
    }
    return { members, bases: [...bases] };
  }

  describe({ name, symbol, kind }, exported) {
    // Of a function's overloads, the last is the most general.
    const declaration = symbol.declarations.findLast(({ body }) => !body) ?? symbol.declarations[0];
    const path = relative('.', declaration.getSourceFile().fileName).replaceAll('\\', '/');
    const found = { name, kind, path, description: this.descriptionOf(symbol), members: [], bases: [] };
    if (name !== symbol.name) return { ...found, description: `Another name for \`${symbol.name}\`.` };
    if (ts.isFunctionDeclaration(declaration)) return { ...found, signature: this.signatureOf(name, declaration) };
    if (kind === 'value') return found;
    const constructor = kind === 'class' ? declaration.members.find(ts.isConstructorDeclaration) : undefined;
    const signature = constructor && this.signatureOf(`new ${name}`, constructor);
    return { ...found, signature, ...this.membersOf(symbol, exported) };
  }
}

/**
 * Each entry as `{ name, exports, repeated }`. An export is described under the first entry that has it, and later ones
 * only name it among the `repeated`. The classes named in `elements` are left out, because they have a page of their own.
 */
export function readExports(entries, elements = []) {
  const { options } = ts.parseJsonConfigFileContent(JSON.parse(readFileSync('tsconfig.json', 'utf8')), ts.sys, '.');
  const reader = new ExportReader(ts.createProgram(Object.values(entries), options));
  const found = Object.entries(entries).map(([name, path]) => ({ name, items: reader.exportsOf(path) }));
  const exported = new Set(found.flatMap(({ items }) => items.map(({ symbol }) => symbol)));
  const earlier = [];
  return found.map(({ name, items }) => {
    const listed = items.filter((item) => !elements.includes(item.name));
    const repeated = listed.filter((item) =>
      earlier.some((seen) => seen.symbol === item.symbol && seen.name === item.name),
    );
    const own = listed.filter((item) => !repeated.includes(item)).sort((a, b) => a.name.localeCompare(b.name, 'en'));
    earlier.push(...own);
    return { name, exports: own.map((item) => reader.describe(item, exported)), repeated };
  });
}
