// A build plugin that gives private class members short names. A minifier cannot tell which members are private.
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

export function shortenPrivates() {
  const bases = baseClasses();
  return {
    name: 'shorten-privates',
    enforce: 'pre',
    transform(code, id) {
      if (!id.endsWith('.ts') || !code.includes('private ')) return;
      if (/Object\.assign\(this,/.test(code)) this.error('Assign private members one by one: their names change.');
      const service = serviceFor(id, code);
      const classes = service.getProgram().getSourceFile(id).statements.filter(ts.isClassDeclaration);
      const renames = (member, index) =>
        service
          .findRenameLocations(id, member.name.getStart(), false, false, { providePrefixAndSuffixTextForRename: true })
          .map((place) => ({ ...place, name: `_${LETTERS[index] ?? index}` }));
      return classes
        .filter(({ name }) => !bases.has(name.text))
        .flatMap((declaration) => privateMembers(declaration).flatMap(renames))
        .sort((a, b) => b.textSpan.start - a.textSpan.start)
        .reduce(
          (text, { textSpan: { start, length }, prefixText = '', name, suffixText = '' }) =>
            text.slice(0, start) + prefixText + name + suffixText + text.slice(start + length),
          code,
        );
    },
  };
}
