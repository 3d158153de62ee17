import { isCutShort } from '../../answer/answer.js';
import { OutkitError } from '../../core/errors.js';
import { createSseReader } from '../../core/sse.js';
import type { OutkitStreamResult } from '../../core/types.js';
import { excerpt, tryParse } from '../../core/values.js';
import { createStream } from '../../stream/index.js';

export interface SavedAnswer extends OutkitStreamResult {
  /** Why the answer is not whole, if it is not. */
  fault?: string;
}

/** What `curl -i` puts before a body. */
const HTTP_HEADS = /^(HTTP\/[\d.]+ \d{3}.*\n(.+\n)*\n)+/;
const SSE_START = /^\s*((id|retry)?:.*\n+)*(data|event):/;
const LEADING_COMMENTS = /^(\s*(\/\/.*|#.*|\/\*[^]*?\*\/))+/;
/** Protocols whose events need not be JSON. */
const FREE_FORM = /^(outkit|token|text)$/;

function responseOf(text: string, extension: string): Response {
  const withType = (body: string, type: string): Response => new Response(body, { headers: { 'content-type': type } });
  if (SSE_START.test(text)) return withType(text, 'text/event-stream');
  const isJson = /^\.(json[cl]?|ndjson)$/.test(extension);
  return isJson ? withType(text.replace(LEADING_COMMENTS, ''), 'application/json') : withType(text, 'text/plain');
}

/** A live stream skips an event that it cannot read. In a file, that is an edit gone wrong, and text lost. */
function damageIn(text: string): string | undefined {
  let damage: string | undefined;
  createSseReader((data) => {
    if (!data.trim() || data.trim() === '[DONE]' || tryParse(data) !== undefined) return;
    damage ??= `The event ${excerpt(data)} is not valid JSON.`;
  })(text);
  return damage;
}

/** Reads markdown, block JSON or a stream of any protocol. Throws where it holds nothing to show. */
export async function readAnswer(saved: string, extension: string, protocol?: string): Promise<SavedAnswer> {
  const isMarkdown = /^\.(md|markdown)$/.test(extension);
  const text = isMarkdown ? saved : saved.replace(HTTP_HEADS, '');
  if (!text.trim()) throw new Error('The input is empty.');

  const stream = createStream({}, { protocol: protocol ?? (isMarkdown ? 'text' : undefined), maxBytes: Infinity });
  await stream.feedResponse(responseOf(text, extension)).catch((error) => {
    if (!(error instanceof OutkitError)) throw error;
  });
  const { blocks, design, error, finishReason } = stream;
  // The stream's own advice is for a live request.
  const failure = error?.message.replace(/ (Try again|Check the URL.*)\.$/, '');
  const damage = FREE_FORM.test(stream.protocol ?? '') ? undefined : damageIn(text);
  const earlyEnd = isCutShort(finishReason) ? `The answer ends early (${finishReason}).` : undefined;
  const fault = failure ?? damage ?? earlyEnd;
  if (!blocks.length && finishReason === 'refusal') throw new Error('The model refused, and wrote nothing.');
  if (!blocks.length) throw new Error(fault ?? 'The input holds no answer.');
  return { blocks, design, fault };
}
