// Tells from the start of a body how it is cut into events.
import { excerpt } from '../core/values.js';
import { CODED_LINE } from './ai-sdk-v4.js';
import { unknownBodyError } from './router.js';

export type Framing = 'sse' | 'lines' | 'json' | 'text';

/** Cuts a body of one framing into events. */
export interface BodyReader {
  write(text: string): void;
  /** The body has closed. */
  flush(): void;
}

const SSE_FIELDS = ['data:', 'event:'];
const PAGE_TAGS = ['<!doctype', '<html', '<head', '<body', '<?xml'];
const OPENING_LENGTH = 400;

function pageError(body: string): Error {
  const title = /<title>([^<]{1,80})/i.exec(body)?.[1];
  return unknownBodyError(`a web page (${excerpt(title ?? body)})`);
}

/**
 * Gives `undefined` while `body` is too short to tell, unless it `isWhole`. The body's own look
 * counts for more than its type, because servers often send the wrong one. Throws at what is no answer.
 */
export function framingOf(body: string, contentType: string, isWhole: boolean): Framing | undefined {
  const opening = body.trimStart().slice(0, OPENING_LENGTH);
  const lower = opening.toLowerCase();
  const isText = /^(text\/|$)/.test(contentType) && !contentType.includes('event-stream');
  const markers = isText ? SSE_FIELDS : [...SSE_FIELDS, 'id:', 'retry:', ':'];

  if (
    PAGE_TAGS.some((tag) => lower.startsWith(tag)) ||
    (contentType.includes('html') && /^<(?!think)\S{5}/.test(lower))
  ) {
    if (isWhole || /<\/title>/i.test(body) || body.length > 10 * OPENING_LENGTH) throw pageError(body);
    return;
  }
  if (markers.some((marker) => opening.startsWith(marker))) return 'sse';
  if (CODED_LINE.test(opening)) return 'lines';
  if (/^(\[\s*)?\{\s*"/.test(opening)) return 'json';

  const mayStillTurn =
    [...markers, ...PAGE_TAGS].some((start) => start.startsWith(lower)) ||
    /^([\da-k]:?|<\S{0,5}|(\[\s*)?\{?\s*)$/.test(opening);
  if (mayStillTurn && !isWhole && body.length < OPENING_LENGTH) return;
  if (isText) return 'text';
  if (contentType.includes('json') && /^[[{]/.test(opening)) return 'json';
  if (contentType.includes('event-stream') || !opening) return opening[0] === '`' ? 'text' : 'sse';
  throw unknownBodyError(`${contentType} (${excerpt(opening)})`);
}
