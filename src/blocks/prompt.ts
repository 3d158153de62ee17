import { offeredBlocks, type CatalogOptions } from './offer.js';
import { allowedValuesOf, variantsOf } from './schema-keywords.js';
import type { BlockDefinition } from './base/definition.js';
import { ANY_BLOCK, type JsonSchema } from './base/schema.js';

/** A schema in TypeScript's notation, which takes a fraction of the tokens. A bare name is a string. */
export function notation(schema: JsonSchema): string {
  if (schema.$ref) return schema.$ref === ANY_BLOCK.$ref ? 'Block' : 'object';
  const choices = allowedValuesOf(schema);
  if (choices) return choices.map((choice) => JSON.stringify(choice)).join('|');
  const variants = variantsOf(schema);
  if (variants) return variants.map(notation).join('|');
  if (schema.items) return `[${notation(schema.items)}]`;
  if (!schema.properties) return [schema.type ?? 'any'].flat().join('|');
  const fields = Object.entries(schema.properties).map(([name, field]) => {
    const type = notation(field);
    const remark = field.description ? ` (${String(field.description)})` : '';
    return `${name}${schema.required?.includes(name) ? '' : '?'}${type === 'string' ? '' : `:${type}`}${remark}`;
  });
  return `{${fields.join(', ')}}`;
}

/** One block's name, props and purpose, as an item of a list. */
export function blockLine({ name, schema = { type: 'object' }, description }: BlockDefinition<object>): string {
  return `- ${name} ${notation(schema)}: ${description}`;
}

/** Instructions for a system prompt that teach a model the `outkit` fence and the blocks. */
export function catalogPrompt(options: CatalogOptions = {}): string {
  const offered = offeredBlocks(options);
  const lines = offered.map(blockLine);
  const examples = offered
    .filter(({ promptExample }) => promptExample)
    .map(({ name, promptExample }) => JSON.stringify({ component: name, props: promptExample }));
  const sections = [
    'Your answer is shown as rich UI. Write ordinary markdown: its tables, task lists, code fences, callouts ' +
      '(> [!TIP]) and math ($x$, $$x$$) all render.',
    'Where one of the blocks below says it better, put it between your paragraphs, outside any list, in a code fence tagged outkit. ' +
      'The fence holds strict JSON and nothing else: one Block or an array of them, where a Block is ' +
      '{"component":name,"props":{…},"meta"?:{"title"}}, with its keys in that order.',
    `Blocks and their props (? is optional, [x] is a list, and a prop with no type is a string):\n${lines.join('\n')}`,
    'Use a block only where it helps, and do not repeat its content in prose. Never invent data or URLs.',
  ];
  if (examples.length) {
    sections.push(`Example:\n\nSales rose by a quarter.\n\n\`\`\`outkit\n[${examples.join(',\n')}]\n\`\`\``);
  }
  return sections.join('\n\n');
}
