// The API tables of the manual, from the manifest.
import { elementsOf, propertiesOf } from './manifest.js';

const BASE_CLASS = 'OutkitElement';

const code = (text) => (text ? `\`${text}\`` : '');
const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');
const row = (cells) => `| ${cells.map((text) => cell(text)).join(' | ')} |`;

function table(headers, rows) {
  return rows.length ? [[headers, headers.map(() => '---'), ...rows].map(row).join('\n')] : [];
}

function signature({ name, parameters = [], return: result }) {
  const list = parameters.map(({ name, optional, type }) => `${name}${optional ? '?' : ''}: ${type.text}`);
  return `${name}(${list.join(', ')}): ${result?.type.text ?? 'void'}`;
}

const named = (items = []) => items.map(({ name, description }) => [code(name), description]);

function tables(element) {
  const isOwn = ({ inheritedFrom }) => inheritedFrom?.name !== BASE_CLASS || element.name === BASE_CLASS;
  const properties = propertiesOf(element)
    .filter(isOwn)
    .map(({ name, attribute, type, default: initial, readonly, description }) => [
      code(name) + (readonly ? ' (read-only)' : ''),
      code(attribute),
      code(type.text),
      code(initial),
      description,
    ]);
  const methods = element.members
    .filter((member) => member.kind === 'method' && isOwn(member))
    .map((method) => [code(signature(method)), method.description]);
  const events = (element.events ?? []).map(({ name, type, description }) => [
    code(name),
    code(type.text.replace(/^CustomEvent<(.*)>$/, '$1')),
    description,
  ]);
  return [
    ...table(['Property', 'Attribute', 'Type', 'Default', 'Meaning'], properties),
    ...table(['Method', 'Meaning'], methods),
    ...table(['Event', '`detail`', 'Meaning'], events),
    ...table(['Slot', 'Meaning'], named(element.slots)),
    ...table(['Part', 'Meaning'], named(element.cssParts)),
    ...table(['Custom property', 'Meaning'], named(element.cssProperties?.filter(isOwn))),
  ];
}

export function createApiPage(manifest) {
  const elements = elementsOf(manifest);
  const base = manifest.modules.flatMap(({ declarations }) => declarations).find(({ name }) => name === BASE_CLASS);
  return [
    '<!-- Generated from the JSDoc in components/ by `npm run generate`. -->',
    '# Element reference',
    elements.map(({ tagName }) => `[${code(tagName)}](#${tagName})`).join(' · '),
    'Events are `CustomEvent`s that bubble and are composed. An attribute for an array or an object holds JSON.',
    '## Every element',
    ...tables(base),
    ...elements.flatMap((element) => [
      `## \`<${element.tagName}>\``,
      element.description,
      `Class ${code(element.name)}, from ${code(`outkit-elements/components/${element.path.split('/')[2]}`)}.`,
      ...tables(element),
    ]),
  ].join('\n\n');
}
