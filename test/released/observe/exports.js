// What each entry of the package exports, at run time and to TypeScript.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const OWN_PROTOCOL = fileURLToPath(new URL('../support/own-protocol.ts', import.meta.url));
const OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
};

export const runtimeExports = async (entry) => Object.keys(await import(entry));

export function cdnExports(page, build) {
  if (build === 'classic') return page.evaluate(() => Object.keys(window.Outkit));
  return page.evaluate(async () => Object.keys(await import('/dist/cdn/outkit.js')));
}

function typesFileOf(entry) {
  const { ESNext } = ts.ModuleKind;
  const { resolvedModule } = ts.resolveModuleName(entry, OWN_PROTOCOL, OPTIONS, ts.sys, undefined, undefined, ESNext);
  return resolvedModule?.resolvedFileName;
}

/** Whether the kit offers this member to users, and declares it itself rather than the DOM, Lit or React. */
export function isOwnAndPublic(member) {
  const isOwn = member.declarations?.some((node) => !node.getSourceFile().fileName.includes('/node_modules/'));
  return isOwn && isPublic(member) && !member.getJsDocTags().some(({ name }) => name === 'internal');
}

function isPublic(member) {
  const [declaration] = member.declarations ?? [];
  const isHidden =
    declaration && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !isHidden && !member.name.startsWith('#');
}

/** The members of an object type, and the strings that a union of strings allows. */
function membersOf(type, counts) {
  if (type.isUnion()) return [...new Set(type.types.flatMap((each) => membersOf(each, counts)))];
  if (type.isStringLiteral()) return [`'${type.value}'`];
  return type
    .getProperties()
    .filter(counts)
    .map(({ name }) => name);
}

/**
 * Compiles against the package's types. `namesOf(entry)` lists each export as `Name`, and each member that `counts` as
 * `Name.member`.
 */
export function compile(entries, counts = isPublic) {
  const program = ts.createProgram([OWN_PROTOCOL, ...entries.map(typesFileOf).filter(Boolean)], OPTIONS);
  const checker = program.getTypeChecker();

  function namesOfExport(exported) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const members =
      symbol.flags & ts.SymbolFlags.Type ? membersOf(checker.getDeclaredTypeOfSymbol(symbol), counts) : [];
    return [exported.name, ...members.map((member) => `${exported.name}.${member}`)];
  }

  return {
    namesOf(entry) {
      const file = typesFileOf(entry);
      if (!file) throw new Error(`${entry} has no types.`);
      return checker
        .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
        .flatMap(namesOfExport);
    },
    errorsInOwnProtocol: () =>
      ts
        .getPreEmitDiagnostics(program, program.getSourceFile(OWN_PROTOCOL))
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  };
}
