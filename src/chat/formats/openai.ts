// `{ role, content }` messages, as Chat Completions and the servers that imitate it take them.
import type { Props } from '../../core/types.js';
import { withoutThoughts } from '../../enhance/think-tags.js';
import { isTextPart, isToolPart, type FilePart, type ToolPart, type UIMessagePart } from '../../message/parts.js';
import { textOfParts } from '../../message/text.js';
import { hasResult, toolPropsOf, toolNameOf } from '../../message/tool-part.js';
import { asRecord, asText } from '../../protocols/fields.js';
import type { FormatContext, RequestFormat } from './format.js';
import { textOfFile } from './text-file.js';

function fileContent(file: FilePart): Props {
  const { url, mediaType, filename } = file;
  if (mediaType.startsWith('image/')) return { type: 'image_url', image_url: { url } };
  const text = textOfFile(file);
  if (text !== undefined) return { type: 'text', text };
  return { type: 'file', file: { filename, file_data: url } };
}

export function questionContent(parts: readonly UIMessagePart[]): string | Props[] {
  const text = textOfParts(parts);
  const files = parts.filter((part) => part.type === 'file').map(fileContent);
  if (!files.length) return text;
  return text ? [{ type: 'text', text }, ...files] : files;
}

function toolCall(call: ToolPart): Props {
  const { id, name, input } = toolPropsOf(call);
  const { extraContent } = asRecord(call.callProviderMetadata?.outkit);
  return { id, type: 'function', function: { name, arguments: JSON.stringify(input) }, extra_content: extraContent };
}

/** What a model is told of a call that has ended. */
export function resultTextOf({ state, output = null, errorText = 'The call was denied.' }: ToolPart): string {
  return state === 'output-available' ? asText(output) || JSON.stringify(output) : errorText;
}

const toolResult = (call: ToolPart): Props => ({
  role: 'tool',
  tool_call_id: call.toolCallId,
  content: resultTextOf(call),
});

/** The reasoning that the server itself sent as `reasoning_content`, if it sent any. */
function reasoningContentOf(parts: readonly UIMessagePart[]): string | undefined {
  const texts = parts
    .filter(isTextPart)
    .filter(({ providerMetadata }) => asRecord(providerMetadata?.outkit).field === 'reasoning_content')
    .map(({ text }) => text);
  return texts.join('') || undefined;
}

/** Only calls that the page ran are sent: a server that ran its own has no use for them. */
function pageCallsOf(parts: readonly UIMessagePart[], { isPageTool }: FormatContext): ToolPart[] {
  return parts.filter(isToolPart).filter((call) => hasResult(call) && isPageTool(toolNameOf(call)));
}

/** Reasoning goes back only with an answer that holds calls. Some servers refuse it with any other. */
function answerMessages(parts: readonly UIMessagePart[], context: FormatContext): Props[] {
  const needsReasoning = pageCallsOf(parts, context).length > 0;
  return splitAfterCalls(parts).flatMap((step) => {
    // Models that write their thoughts as text are not meant to be shown the earlier ones.
    const content = withoutThoughts(textOfParts(step)).trim();
    const reasoning = needsReasoning ? reasoningContentOf(step) : undefined;
    const message = { role: 'assistant', content, reasoning_content: reasoning };
    const calls = pageCallsOf(step, context);
    if (!calls.length) return content ? [message] : [];
    return [{ ...message, tool_calls: calls.map(toolCall) }, ...calls.map(toolResult)];
  });
}

/** An answer is one message here, except that the results of a step's calls must stand before the next step. */
export function splitAfterCalls(parts: readonly UIMessagePart[]): UIMessagePart[][] {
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
      role === 'assistant' ? answerMessages(parts, context) : [{ role, content: questionContent(parts) }],
    ),
  }),
};
