import type { Props } from '../../core/types.js';
import { isRecord } from '../../core/values.js';
import { readChunks } from './chunks.js';
import { Refusal } from './refusal.js';

/** Room for the most attachments that `<outkit-chat>` allows in a message by default, in base64, and for a history. */
export const CHAT_BODY_BYTES = 16 * 1024 * 1024;

/** A page on another site can post a form, with the user's cookies, but needs CORS to post JSON. */
function refuseForeignForm({ headers }: Request): void {
  const site = headers.get('sec-fetch-site');
  const isForeign = site === 'cross-site' || site === 'same-site';
  if (isForeign && !/^application\/json\s*(;|$)/i.test(headers.get('content-type') ?? '')) {
    throw new Refusal(415, 'A request from another origin needs "Content-Type: application/json".');
  }
}

/** Reads a request's body, and stops as soon as it is over the limit, whatever length it declares. */
export async function readBody(request: Request, maxBytes: number): Promise<ArrayBuffer> {
  refuseForeignForm(request);
  const checkSize = (size: number): void => {
    if (size > maxBytes) throw new Refusal(413, `The body is over the limit of ${maxBytes} bytes. Send less.`);
  };
  checkSize(Number(request.headers.get('content-length')));
  if (!request.body) return new ArrayBuffer(0);
  const chunks: BlobPart[] = [];
  let size = 0;
  for await (const chunk of readChunks(request.body)) {
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  }
  return new Blob(chunks).arrayBuffer();
}

export async function readJsonObject(request: Request, maxBytes: number): Promise<Props> {
  const bytes = await readBody(request, maxBytes);
  let body: unknown;
  try {
    body = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    const cause = error instanceof SyntaxError ? error.message : 'it is not UTF-8';
    throw new Refusal(400, `The body is not valid JSON: ${cause}.`);
  }
  if (!isRecord(body)) throw new Refusal(422, 'The body must be a JSON object.');
  return body;
}
