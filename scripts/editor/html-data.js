// Completions and hovers for VS Code's HTML editor, from the manifest.
import { elementsOf } from './manifest.js';

const markdown = (value) => (value ? { kind: 'markdown', value } : undefined);

function section(title, items = []) {
  const lines = items.map(({ name, description }) => `- \`${name}\`: ${description}`);
  return lines.length ? [`**${title}**\n\n${lines.join('\n')}`] : [];
}

function choicesOf({ type: { text }, default: initial }) {
  // Absence cannot switch off what is on by default, so such an attribute takes a value.
  if (text === 'boolean' && initial === 'true') return ['true', 'false'];
  return text.startsWith("'") ? text.split(' | ').map((choice) => choice.slice(1, -1)) : undefined;
}

function attributeData(attribute) {
  const { name, description, type } = attribute;
  const choices = choicesOf(attribute);
  return {
    name,
    description: markdown(description),
    values: choices?.map((choice) => ({ name: choice })),
    // VS Code's name for an attribute that takes no value.
    valueSet: type.text === 'boolean' && !choices ? 'v' : undefined,
  };
}

export function createHtmlData(manifest) {
  const tags = elementsOf(manifest).map(({ tagName, description, attributes, events, slots, cssParts }) => ({
    name: tagName,
    description: markdown(
      [description, ...section('Events', events), ...section('Slots', slots), ...section('Parts', cssParts)].join(
        '\n\n',
      ),
    ),
    attributes: attributes.map(attributeData),
  }));
  return { version: 1.1, tags };
}
