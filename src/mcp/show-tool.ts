import { blockLine } from '../blocks/prompt.js';
import { OFFERED_BLOCKS } from './block-faults.js';
import { toolMeta } from './page.js';

const EXAMPLE = OFFERED_BLOCKS.filter(({ promptExample }) => promptExample).map(({ name, promptExample }) => ({
  component: name,
  props: promptExample,
}));

/** Some hosts cut a tool's description short, so the blocks are listed with the argument that takes them. */
const BLOCKS_DESCRIPTION = [
  'The blocks, from top to bottom. Write "component" before "props". The props of each are below, where ? is optional, ' +
    '[x] is a list, and a prop with no type is a string.',
  ...OFFERED_BLOCKS.map(blockLine),
  `Example: ${JSON.stringify(EXAMPLE)}`,
].join('\n');

/**
 * The entry of `show` in the answer to `tools/list`. The props are in the prompt's short notation and not in JSON Schema,
 * which would take twice the tokens, and whose references some hosts refuse.
 */
export const showTool = {
  name: 'show',
  title: 'Show',
  description:
    'Shows the user interactive UI in the conversation: charts, sortable tables, key figures, cards, steps, timelines, ' +
    'forms and reply buttons. Use it where that says more than prose, or to ask for several things at once. ' +
    'Give "blocks" or "markdown". The user sees it at once, so do not repeat it in your reply. What they submit or ' +
    'choose comes as their next message. Never invent data or URLs. Remote images show only as links.',
  inputSchema: {
    type: 'object' as const,
    properties: {
      blocks: {
        type: 'array',
        description: BLOCKS_DESCRIPTION,
        items: {
          type: 'object',
          properties: {
            component: { type: 'string', enum: OFFERED_BLOCKS.map(({ name }) => name) },
            props: { type: 'object', additionalProperties: true },
            meta: { type: 'object', properties: { title: { type: 'string' } } },
          },
          required: ['component', 'props'],
        },
      },
      markdown: {
        type: 'string',
        description: 'Markdown with tables, task lists, code fences, callouts (> [!TIP]) and math ($x$, $$x$$).',
      },
    },
  },
  annotations: { readOnlyHint: true, idempotentHint: true, openWorldHint: false },
  _meta: toolMeta,
};
