// Writes Lit's `@property` and `@state` as `static properties`, which means the same and needs no helper code.
import ts from 'typescript';

const removal = (node) => ({ start: node.getStart(), end: node.end, text: '' });

function classEdits(declaration) {
  const decorators = declaration.members.flatMap((member) => ts.getDecorators(member) ?? []);
  if (!decorators.length) return [];
  const entries = decorators.map(({ parent, expression: call }) => {
    const options = { property: call.arguments[0]?.getText() ?? '{}', state: '{ state: true }' }[call.expression.text];
    if (!options) throw new Error(`The build does not know the decorator @${call.getText()}.`);
    return `${parent.name.text}: ${options}`;
  });
  const { pos } = declaration.members;
  return [{ start: pos, end: pos, text: `static properties = { ${entries.join()} };` }, ...decorators.map(removal)];
}

export function decoratorEdits({ statements }) {
  const imports = statements.filter(({ moduleSpecifier }) => moduleSpecifier?.text.startsWith('lit/decorators'));
  return [...imports.map(removal), ...statements.filter(ts.isClassDeclaration).flatMap(classEdits)];
}
