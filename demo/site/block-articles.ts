// A page for each block, in markdown, from its definition and from its element's part of the reference.
import { posix } from 'node:path';
import type { BlockDefinition } from '../../src/blocks/base/definition.ts';
import type { JsonSchema } from '../../src/blocks/base/schema.ts';
import { BUILT_IN_BLOCKS } from '../../src/blocks/built-in.ts';
import { formatJson } from '../format-json.ts';
import { EXAMPLES } from '../gallery-examples.ts';
import type { Article, Group, Manual } from './manual.ts';
import { plainText, sectionsOf, type Section } from './outline.ts';
import { blockSource, linkTo } from './paths.ts';

const capitalised = (text: string): string => text.replace(/^./, (first) => first.toUpperCase());
const code = (text: unknown): string => `\`${String(text)}\``;

function typeOf(schema: JsonSchema): string {
  if (schema.$ref) return 'block';
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value)).join(' \\| ');
  if (schema.anyOf) return schema.anyOf.map(typeOf).join(' \\| ');
  if (!schema.items) return [schema.type ?? 'any'].flat().join(' \\| ');
  const item = typeOf(schema.items);
  return item.includes('|') && !schema.items.items ? `(${item})[]` : `${item}[]`;
}

/** A row for each prop, followed by the rows of the props inside it. */
function propRows({ properties = {}, required = [], items, anyOf = [] }: JsonSchema, path = ''): string[] {
  if (items) return propRows(items, `${path}[]`);
  const own = Object.entries(properties).flatMap(([key, schema]) => {
    const name = path ? `${path}.${key}` : key;
    const row = `| ${code(name)} | ${code(typeOf(schema))} | ${required.includes(key) ? 'Yes' : ''} |`;
    return [row, ...propRows(schema, name)];
  });
  return [...own, ...anyOf.flatMap((variant) => propRows(variant, path))];
}

function propsPart({ schema, description, fromProtocolOnly }: BlockDefinition<object>): string {
  if (fromProtocolOnly) {
    return 'A model cannot write this block. The kit makes it from the events of a stream, with the props of the element below.';
  }
  if (!schema) return 'A model is not told of this block. Its props are those of the element below.';
  return [
    `A model is asked for these props${description ? `, and is told what the block is for: “${description}”` : ''}.\n`,
    '| Prop | Type | Required |',
    '| --- | --- | --- |',
    ...propRows(schema),
  ].join('\n');
}

type Reference = { source: string; section: Section };

/** The manual's sections by their headings. That of an element is headed by its tag. */
function elementReferences({ groups }: Manual): Map<string, Reference> {
  const pages = groups.flatMap(({ articles }) => articles).filter(({ markdown }) => markdown.includes('## `<outkit-'));
  return new Map(
    pages.flatMap(({ source, markdown }) =>
      sectionsOf(markdown).map((section) => [section.heading, { source, section }] as const),
    ),
  );
}

/** Markdown of the page `from`, with its links made to work on the page `to`. */
const moved = (markdown: string, from: string, to: string): string =>
  markdown.replace(/\]\((?![a-z]+:)([^)#]*)/g, (_link, file: string) => {
    return `](${linkTo(to, file ? posix.join(posix.dirname(from), file) : from)}`;
  });

function blockArticle(definition: BlockDefinition<object>, reference?: Reference): Article {
  const source = blockSource(definition.name);
  // A name with a digit in it, such as A2UI, is an acronym.
  const name = /\d/.test(definition.name) ? definition.name.toUpperCase() : capitalised(definition.name);
  const [lead, ...details] = reference?.section.tokens.slice(1) ?? [];
  const quote = (text: string): string => (reference ? moved(text, reference.source, source).trim() : '');
  const examples = EXAMPLES.filter(({ block }) => block.component === definition.name).flatMap(
    ({ title, block }, _index, all) => [
      all.length > 1 ? `### ${capitalised(title.slice(name.length + 1))}` : '',
      `\`\`\`json live\n${formatJson(block)}\n\`\`\``,
    ],
  );
  const parts = [
    `# ${name}`,
    quote(lead?.raw ?? ''),
    examples.length > 2 ? '## Examples' : '## Example',
    ...examples,
    '## Props',
    propsPart(definition),
    '## The element',
    `${code(`<${definition.tag}>`)} shows this block, and also works alone.`,
    quote(details.map(({ raw }) => raw).join('')),
  ];
  const description = lead ? plainText([lead]).trim() : `The block ${definition.name}.`;
  return { source, name, description, markdown: `${parts.filter(Boolean).join('\n\n')}\n` };
}

export function blockGroup(manual: Manual): Group {
  const references = elementReferences(manual);
  const articles = BUILT_IN_BLOCKS.map((definition) => blockArticle(definition, references.get(`<${definition.tag}>`)));
  return { name: 'Every block', articles };
}
