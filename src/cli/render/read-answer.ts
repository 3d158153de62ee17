import { isCutShort } from '../../answer/answer.js';
import { OutkitError } from '../../core/errors.js';
import type { OutkitStreamResult } from '../../core/types.js';
import { createStream } from '../../stream/index.js';

export interface SavedAnswer extends OutkitStreamResult {
  /** Why the answer is not whole, if it is not. */
  fault?: string;
}

/** What `curl -i` puts before a body. */
const HTTP_HEADS = /^(HTTP\/[\d.]+ \d{3}.*\n(.+\n)*\n)+/;
/** Without a content type, only a stream that opens with `data:` or `event:` is known for one. */
const SSE_OPENING = /^\s*((id|retry)?:.*\n+)+(data|event):/;

function contentTypeOf(text: string, extension: string): string {
  if (/^\.(json|jsonl|ndjson)$/.test(extension) && /^\s*[[{]/.test(text)) return 'application/json';
  return SSE_OPENING.test(text) ? 'text/event-stream' : 'text/plain';
}

/** Reads markdown, block JSON or a stream of any protocol. Throws where it holds nothing to show. */
export async function readAnswer(saved: string, extension: string, protocol?: string): Promise<SavedAnswer> {
  const isMarkdown = /^\.(md|markdown)$/.test(extension);
  const text = isMarkdown ? saved : saved.replace(HTTP_HEADS, '');
  if (!text.trim()) throw new Error('The input is empty.');

  const stream = createStream({}, { protocol: protocol ?? (isMarkdown ? 'text' : undefined), maxBytes: Infinity });
  const headers = { 'content-type': contentTypeOf(text, extension) };
  await stream.feedResponse(new Response(text, { headers })).catch((error) => {
    if (!(error instanceof OutkitError)) throw error;
  });
  const { blocks, design, error, finishReason } = stream;
  // The stream's own advice is for a live request.
  const fault =
    error?.message.replace(/ (Try again|Check the URL.*)\.$/, '') ??
    (isCutShort(finishReason) ? `The answer ends early (${finishReason}).` : undefined);
  if (!blocks.length) throw new Error(fault ?? 'The input holds no answer.');
  return { blocks, design, fault };
}
