// What the model says in each recipe of docs/recipes.md, and the blocks that come of it.
import { exampleUrl } from './doc-examples.ts';
import { listen } from './http.ts';
import { standIn, TABLE, tokens } from './stand-in.ts';

const STATS = { component: 'stats', props: { items: [{ label: 'Orders', value: '12' }] } };
const FENCE = `\`\`\`outkit\n${JSON.stringify(STATS)}\n\`\`\``;

export const RECIPES = {
  'gateway.js': { replies: [tokens(`Today:\n\n${FENCE}`)], components: ['text', 'stats'] },
  'custom-provider.js': { replies: [['From the gateway']], components: ['table'] },
  'middleware.js': {
    replies: [tokens(`Write to someone@shop.example today.\n\n${TABLE}`)],
    components: ['text', 'table'],
  },
  'parsed-tools.js': {
    replies: [tokens('<tool_call>{"name":"stock","arguments":{"product":"tent"}}</tool_call>'), tokens(TABLE)],
    components: ['tool', 'table'],
  },
  'agent.js': {
    replies: [[{ call: 'findOrder', input: { id: '7' } }], [FENCE, { call: 'handOver', input: { reason: 'lost' } }]],
    components: ['tool', 'stats', 'tool'],
  },
  'structured.js': {
    replies: [tokens(JSON.stringify({ blocks: [{ component: 'text', props: { content: 'Hi' }, meta: null }, STATS] }))],
    components: ['text', 'stats'],
  },
};

/** Imports a recipe as it is printed, with stand-ins in its environment. The house model answers once. */
export async function loadRecipe(t, name) {
  const upstream = await standIn(t, ...RECIPES[name].replies);
  let houseCalls = 0;
  Object.assign(process.env, {
    OUTKIT_BASE_URL: upstream.baseUrl,
    OUTKIT_MODEL: 'small',
    OUTKIT_API_KEY: 'sk-recipe',
    HOUSE_MODEL_URL: await listen(t, (_, response) => response.writeHead(houseCalls++ ? 503 : 200).end(TABLE)),
  });
  const { POST } = await import(exampleUrl(t, 'recipes.md', name));
  return { POST, upstream };
}
