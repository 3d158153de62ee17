// docs/errors.md. The comment on each kind of error gives its cause, and after `@remedy` what to do about it.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { code, withTable, table } from './markdown.js';
import { requireDescriptions } from './undocumented.js';

/** Where the kinds of each table are declared: as a union of strings, or as the keys of an object. */
const TABLES = [
  { path: 'src/core/errors.ts', declaration: 'OutkitErrorKind', header: '`kind`' },
  { path: 'src/chat/storage-error.ts', declaration: 'MESSAGES', header: '`reason`' },
  { path: 'src/server/http/refusal.ts', declaration: 'NAMES', header: 'Status and `error`', showsValue: true },
];

function findDeclaration(node, name) {
  const declares = ts.isTypeAliasDeclaration(node) || ts.isVariableDeclaration(node);
  return declares && node.name.text === name ? node : ts.forEachChild(node, (child) => findDeclaration(child, name));
}

/** Each kind that `declaration` lists in the text `source`, as `{ key, value, cause, remedy }`. */
export function kindsIn(source, declaration) {
  const { type, initializer } = findDeclaration(
    ts.createSourceFile('errors.ts', source, ts.ScriptTarget.Latest, true),
    declaration,
  );
  const list = initializer?.properties ?? type.types;
  return list.map((kind, index) => {
    // In a union the comment stands before the bar, so it is not the member's own trivia.
    const before = source.slice(list[index - 1]?.end ?? list.pos, kind.getStart());
    const comment = /\/\*\*([^]*?)\*\//.exec(before)?.[1].replace(/^\s*\*/gm, '') ?? '';
    const [cause, remedy] = comment.split('@remedy').map((text) => text.trim());
    return { key: (kind.name ?? kind.literal).text, value: kind.initializer?.text, cause, remedy };
  });
}

/** Throws if a kind lacks its cause or its remedy. */
export function createErrorTable(kinds, { header, showsValue }) {
  requireDescriptions(
    kinds.map(({ key, cause, remedy }) => ({ name: key, description: cause && remedy })),
    'Give each kind of error a JSDoc comment with its cause and a @remedy.',
  );
  return table(
    [header, 'What happened', 'What to do'],
    kinds.map(({ key, value, cause, remedy }) => [showsValue ? `${key} ${code(value)}` : code(key), cause, remedy]),
  );
}

export function withErrorTables(page) {
  return TABLES.reduce((text, { path, declaration, ...look }) => {
    const kinds = kindsIn(readFileSync(path, 'utf8'), declaration);
    return withTable(text, path, createErrorTable(kinds, look));
  }, page);
}
