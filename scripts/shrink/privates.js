// Gives private class members short names. A minifier cannot tell which members are private.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const LETTERS = 'etnrisaolcudhpmfgybvwkxjqz';

/** A base class keeps its names, so that no subclass can be given the same ones. */
function baseClasses() {
  const sources = ['src', 'components']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => path.endsWith('.ts'))
    .map((path) => readFileSync(path, 'utf8'));
  return new Set(sources.flatMap((source) => [...source.matchAll(/extends (\w+)/g)].map(([, name]) => name)));
}

/** A decorated member is known to Lit by its name. */
function privateMembers(declaration) {
  const members = declaration.members.flatMap((member) =>
    ts.isConstructorDeclaration(member) ? [...member.parameters] : [member],
  );
  return members.filter(
    (member) => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private && !ts.getDecorators(member),
  );
}

function serviceFor(fileName, code) {
  return ts.createLanguageService({
    getCompilationSettings: () => ({ noLib: true, noResolve: true, types: [], target: ts.ScriptTarget.Latest }),
    getScriptFileNames: () => [fileName],
    getScriptVersion: () => '',
    getScriptSnapshot: () => ts.ScriptSnapshot.fromString(code),
    getCurrentDirectory: () => '/',
    getDefaultLibFileName: () => '',
    fileExists: () => false,
    readFile: () => undefined,
  });
}

const bases = baseClasses();

export function privateEdits({ fileName, text, statements }) {
  const classes = statements.filter((node) => ts.isClassDeclaration(node) && !bases.has(node.name.text));
  if (!classes.length) return [];
  if (text.includes('Object.assign(this,')) throw new Error('Assign private members one by one: their names change.');
  const service = serviceFor(fileName, text);
  const renames = ({ name }, index) =>
    service
      .findRenameLocations(fileName, name.getStart(), false, false, { providePrefixAndSuffixTextForRename: true })
      .map(({ textSpan: { start, length }, prefixText = '', suffixText = '' }) => ({
        start,
        end: start + length,
        text: `${prefixText}_${LETTERS[index] ?? index}${suffixText}`,
      }));
  return classes.flatMap((declaration) => privateMembers(declaration).flatMap(renames));
}
