// A route of the AI SDK that a project has already, and the chat's attributes that fit it.
import type { Attributes } from '../base/page.js';
import type { Kind } from './project.js';
import { routesOf, type Route } from './routes.js';
import { sourcesIn, type Sources } from './sources.js';

export interface AiRoute {
  file: string;
  attributes: Attributes;
  /** What the user must still do for the chat to fit. */
  steps: string[];
}

/** The calls by which a route of version 4 to 7 sends its stream. The chat detects which protocol that is. */
const SENDS_STREAM =
  /\b((to|create)(UIMessage|AgentUI|Data|Text)StreamResponse|pipe(UIMessage|AgentUI|Data|Text)StreamToResponse|createChatHandler)\(/;
const TAKES_UI_MESSAGES = /\b(convertToModelMessages|\w*UIMessages?|\w+AgentUIStream\w+|createChatHandler)\b/;
/** `const { a, b } = await request.json()`, with or without a type. */
const BODY_FIELDS = /\{([^{}]*)\}\s*(?::[^=]{0,300})?=[^;=]{0,80}?(?:\.json\b|readBody|\.body\b)/;
const QUESTION_FIELDS = ['prompt', 'message', 'question', 'input', 'query', 'text'];
const VARIABLE_SEGMENT = /\/[[:*]/;

/** The request that the code reads. */
function requestOf({ code, file }: Route): Pick<AiRoute, 'attributes' | 'steps'> {
  const fields: string[] = BODY_FIELDS.exec(code)?.[1]?.match(/\w+/g) ?? [];
  const question = fields.includes('messages') ? undefined : QUESTION_FIELDS.find((name) => fields.includes(name));
  const takesUiMessages = TAKES_UI_MESSAGES.test(code);
  if (question === 'message' && takesUiMessages) {
    const step = `${file} reads one \`message\`, and the chat posts \`messages\`. Fall back on the last of those there.`;
    return { attributes: {}, steps: [step] };
  }
  if (question) return { attributes: { template: JSON.stringify({ [question]: '$message' }) }, steps: [] };
  // A route that does not convert its messages hands them to the model, which takes `{ role, content }`.
  return { attributes: takesUiMessages ? {} : { format: 'openai' }, steps: [] };
}

function basePathIn(sources: Sources): string {
  const [, config = ''] = [...sources].find(([file]) => file.startsWith('next.config.')) ?? [];
  return /\bbasePath:\s*['"](\/[^'"]*)['"]/.exec(config)?.[1] ?? '';
}

/** Higher for the route that is likelier to be the app's chat. */
function rankOf({ url, code }: Route): number {
  const marks = [!VARIABLE_SEGMENT.test(url), /\bmessages\b/.test(code), /chat/i.test(url), url === '/api/chat'];
  return marks.reduce((rank, mark) => 2 * rank + Number(mark), 0);
}

export function findAiRoute(folder: string, kind: Kind): AiRoute | undefined {
  const sources = sourcesIn(folder);
  const [route, ...others] = routesOf(kind, sources)
    .filter(({ code }) => SENDS_STREAM.test(code))
    .sort((a, b) => rankOf(b) - rankOf(a));
  if (!route) return undefined;
  const { attributes, steps } = requestOf(route);
  // Encoded, the path holds nothing that could end an attribute or begin an expression in any template.
  const api = encodeURI(basePathIn(sources) + route.url).replace(/%5B(.*?)%5D/g, '[$1]');
  if (VARIABLE_SEGMENT.test(api)) steps.push(`Fill in the part of api="${api}" that varies.`);
  if (others.length) steps.push(`To use another route, change api to ${others.map(({ url }) => url).join(' or ')}.`);
  return { file: route.file, attributes: { api, ...attributes }, steps };
}
