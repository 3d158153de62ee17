// `{ role, content }` messages, as Chat Completions and the servers that imitate it take them.
import type { Props } from '../../core/types.js';
import { isToolPart, type FilePart, type ToolPart, type UIMessagePart } from '../../message/parts.js';
import { textOfParts } from '../../message/text.js';
import { hasResult, toolPropsOf, toolNameOf } from '../../message/tool-part.js';
import { asText } from '../../protocols/fields.js';
import type { FormatContext, RequestFormat } from './format.js';

const EMBEDDED_TEXT = /^data:(text\/|application\/json)[^,]*;base64,/;
/** Models that think in tags are not meant to be shown their earlier thoughts. */
const LEADING_THOUGHT = /^<think(ing)?>[^]*?(<\/think(ing)?>\s*|$)/;

function decodeText(dataUrl: string): string {
  const binary = atob(dataUrl.slice(dataUrl.indexOf(',') + 1));
  return new TextDecoder().decode(Uint8Array.from(binary, (char) => char.charCodeAt(0)));
}

function fileContent({ url, mediaType, filename }: FilePart): Props {
  if (mediaType.startsWith('image/')) return { type: 'image_url', image_url: { url } };
  if (EMBEDDED_TEXT.test(url)) return { type: 'text', text: `${filename ?? ''}\n\n${decodeText(url)}` };
  return { type: 'file', file: { filename, file_data: url } };
}

function questionContent(parts: readonly UIMessagePart[]): string | Props[] {
  const text = textOfParts(parts);
  const files = parts.filter((part) => part.type === 'file').map(fileContent);
  if (!files.length) return text;
  return text ? [{ type: 'text', text }, ...files] : files;
}

function toolCall(call: ToolPart): Props {
  const { id, name, input } = toolPropsOf(call);
  return { id, type: 'function', function: { name, arguments: JSON.stringify(input) } };
}

function toolResult({ toolCallId, state, output = null, errorText = 'The call was denied.' }: ToolPart): Props {
  const content = state === 'output-available' ? asText(output) || JSON.stringify(output) : errorText;
  return { role: 'tool', tool_call_id: toolCallId, content };
}

/** Only calls that the page ran are sent: a server that ran its own has no use for them. */
function stepMessages(parts: readonly UIMessagePart[], { isPageTool }: FormatContext): Props[] {
  const content = textOfParts(parts).replace(LEADING_THOUGHT, '');
  const calls = parts.filter(isToolPart).filter((call) => hasResult(call) && isPageTool(toolNameOf(call)));
  if (!calls.length) return content ? [{ role: 'assistant', content }] : [];
  return [{ role: 'assistant', content, tool_calls: calls.map(toolCall) }, ...calls.map(toolResult)];
}

/** An answer is one message here, except that the results of a step's calls must stand before the next step. */
function splitAfterCalls(parts: readonly UIMessagePart[]): UIMessagePart[][] {
  let step: UIMessagePart[] = [];
  const steps = [step];
  for (const part of parts) {
    if (part.type === 'step-start' && step.some(isToolPart)) {
      step = [];
      steps.push(step);
    } else step.push(part);
  }
  return steps;
}

export const openAiFormat: RequestFormat = {
  body: ({ messages }, context) => ({
    messages: messages.flatMap(({ role, parts }) =>
      role === 'assistant'
        ? splitAfterCalls(parts).flatMap((step) => stepMessages(step, context))
        : [{ role, content: questionContent(parts) }],
    ),
  }),
};
