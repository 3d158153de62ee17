// What the analyzer cannot see by itself: guarded registration, and types that take a checker.
import { posix } from 'node:path';
import { ts } from '@custom-elements-manifest/analyzer';

const declarationsOf = (manifest) => manifest.modules.flatMap(({ declarations }) => declarations);

/** The module that a name used in `file` comes from, if it is one of the project's. */
function originOf(name, file) {
  if (file.statements.some((statement) => statement.name?.text === name)) return file.fileName;
  const specifier = file.statements.find(
    (statement) =>
      ts.isImportDeclaration(statement) &&
      statement.importClause?.namedBindings?.elements?.some((element) => element.name.text === name),
  )?.moduleSpecifier.text;
  return specifier?.startsWith('.') ? posix.join(posix.dirname(file.fileName), specifier) : undefined;
}

const exportsName = (file, name) =>
  file.statements.some(({ exportClause }) => exportClause?.elements?.some((element) => element.name.text === name));

/** Reads `register('tag', Class)` as a definition. An element is public if that module exports its class. */
export function registrationPlugin() {
  const tags = new Map();
  return {
    name: 'registration',
    analyzePhase({ node, moduleDoc }) {
      if (!ts.isCallExpression(node) || node.expression.getText() !== 'register') return;
      const [tag, name] = node.arguments.map(({ text }) => text);
      if (!exportsName(node.getSourceFile(), name)) return;
      tags.set(name, tag);
      const declaration = { name, module: originOf(name, node.getSourceFile()) };
      moduleDoc.exports.push({ kind: 'custom-element-definition', name: tag, declaration });
    },
    packageLinkPhase({ customElementsManifest }) {
      for (const declaration of declarationsOf(customElementsManifest)) {
        if (tags.has(declaration.name))
          Object.assign(declaration, { customElement: true, tagName: tags.get(declaration.name) });
      }
    },
  };
}

/** A type as it is written, with the place of each of the project's names in it. */
function writtenType(node) {
  const text = node.getText().replace(/\s+/g, ' ');
  const references = [...text.matchAll(/\b[A-Z]\w+/g)]
    .map(({ 0: name, index: start }) => ({ name, start, end: start + name.length }))
    .map((reference) => ({ ...reference, module: originOf(reference.name, node.getSourceFile()) }))
    .filter(({ module }) => module);
  return references.length ? { text, references } : { text };
}

/** An accessor has the type of its setter, and a choice of words is spelled out. */
function typeOf(member, checker) {
  const setter = checker.getSymbolAtLocation(member.name).declarations.find(ts.isSetAccessor);
  const node = setter ? setter.parameters[0].type : member.type;
  const type = checker.getNonNullableType(checker.getTypeAtLocation(node ?? member));
  if (type.isUnion() && type.types.every((choice) => choice.isStringLiteral())) {
    const choices = type.types.map(({ value }) => `'${value}'`).sort();
    return { text: choices.join(' | ') + (node?.getText().endsWith('| undefined') ? ' | undefined' : '') };
  }
  return node ? writtenType(node) : { text: checker.typeToString(type) };
}

/** Types properties and their attributes, and gives each event its type from `OutkitEventMap`. */
export function typesPlugin(checker) {
  const eventTypes = new Map();
  const fieldTypes = new Map();
  return {
    name: 'types',
    analyzePhase({ node }) {
      if (ts.isInterfaceDeclaration(node) && node.name.text === 'OutkitEventMap')
        for (const { name, type } of node.members) eventTypes.set(name.text, writtenType(type));
      const isField = ts.isPropertyDeclaration(node) || ts.isGetAccessor(node);
      if (isField && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier))
        fieldTypes.set(`${node.parent.name?.text}.${node.name.text}`, () => typeOf(node, checker));
    },
    packageLinkPhase({ customElementsManifest }) {
      for (const { name, members = [], attributes = [], events = [] } of declarationsOf(customElementsManifest)) {
        for (const item of [...members, ...attributes]) {
          const field = `${item.inheritedFrom?.name ?? name}.${item.fieldName ?? item.name}`;
          item.type = (fieldTypes.get(`${name}.${item.fieldName ?? item.name}`) ?? fieldTypes.get(field))?.();
        }
        for (const event of events) {
          event.type = eventTypes.get(event.name);
          if (!event.type) throw new Error(`${name} fires "${event.name}". Add it to OutkitEventMap.`);
        }
      }
    },
  };
}
