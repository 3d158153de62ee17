// docs/api.md: the elements' properties, methods, events, slots and parts, from the manifest.
import { elementsOf, propertiesOf } from '../editor/manifest.js';
import { code, paragraphs, table } from './markdown.js';
import { requireDescriptions } from './undocumented.js';

const BASE_CLASS = 'OutkitElement';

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
    table(['Property', 'Attribute', 'Type', 'Default', 'Meaning'], properties),
    table(['Method', 'Meaning'], methods),
    table(['Event', '`detail`', 'Meaning'], events),
    table(['Slot', 'Meaning'], named(element.slots)),
    table(['Part', 'Meaning'], named(element.cssParts)),
  ];
}

/** All that an element offers, each named after the element. */
function offersOf({ tagName, description, members, events = [], slots = [], cssParts = [] }) {
  const offers = [...members, ...events, ...slots, ...cssParts];
  return [{ name: tagName, description }, ...offers.map((offer) => ({ ...offer, name: `${tagName}: ${offer.name}` }))];
}

/** Throws if an element, or anything that it offers, has no description. */
export function createElementsPage(manifest) {
  const elements = elementsOf(manifest);
  requireDescriptions(elements.flatMap(offersOf), 'Describe each in the JSDoc of its element.');
  const base = manifest.modules.flatMap(({ declarations }) => declarations).find(({ name }) => name === BASE_CLASS);
  return paragraphs([
    '<!-- Generated from the JSDoc in components/ by `npm run generate`. -->',
    '# Elements',
    'This page lists the properties, methods, events, slots and parts of each element. Most pages need only ' +
      '[`<outkit-renderer>`](#outkit-renderer) or [`<outkit-chat>`](#outkit-chat), which make the others as an answer needs them.',
    elements.map(({ tagName }) => `[${code(tagName)}](#${tagName})`).join(' · '),
    '## Every element',
    'Every element has the members below, and takes the [tokens](theming.md#tokens). Its events are `CustomEvent`s that ' +
      'bubble out of shadow roots, so you can listen on any ancestor. An attribute for an array or an object holds JSON.',
    ...tables(base),
    ...elements.flatMap((element) => [
      `## \`<${element.tagName}>\``,
      element.description,
      `Class ${code(element.name)}, from ${code(`outkit-elements/components/${element.path.split('/')[2]}`)}.`,
      ...tables(element),
    ]),
  ]);
}
