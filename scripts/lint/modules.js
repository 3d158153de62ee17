// Reads what each source file imports. All paths are relative to the project's root, with forward slashes.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import ts from 'typescript';
import { SOURCE_FOLDERS } from './layers.js';

export const withForwardSlashes = (path) => path.replaceAll(sep, '/');

/** The node that names a module, if `node` is an import of any kind or a re-export. */
function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) return node.arguments[0];
  return undefined;
}

/** The file that a specifier names, or `undefined` for a package. TypeScript reads `./a.js` as `./a.ts`. */
function targetOf(file, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  return posix.join(posix.dirname(file), specifier).replace(/\.js$/, '.ts');
}

/** Gives a file's `imports`, each with its place in `text`, and whether it is an index that only re-exports. */
export function parseModule(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const imports = [];
  function visit(node) {
    const literal = specifierOf(node);
    if (literal && ts.isStringLiteralLike(literal)) {
      imports.push({ specifier: literal.text, target: targetOf(file, literal.text), offset: literal.getStart(source) });
    }
    ts.forEachChild(node, visit);
  }
  visit(source);
  const onlyReExports = source.statements.every((node) => ts.isExportDeclaration(node) && node.moduleSpecifier);
  return { imports, isIndex: posix.basename(file) === 'index.ts' && onlyReExports };
}

/** Every source file under `root`, as a map from its path to what `parseModule` gives. */
export function readModules(root) {
  const modules = new Map();
  for (const folder of SOURCE_FOLDERS.filter((name) => existsSync(join(root, name)))) {
    for (const name of readdirSync(join(root, folder), { recursive: true })) {
      if (!name.endsWith('.ts')) continue;
      const file = `${folder}/${withForwardSlashes(name)}`;
      modules.set(file, parseModule(file, readFileSync(join(root, file), 'utf8')));
    }
  }
  return modules;
}
