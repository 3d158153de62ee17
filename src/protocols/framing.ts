// Tells from the start of a body how it is cut into payloads.
import { excerpt } from '../core/values.js';
import { CODED_LINE } from './ai-sdk-v4.js';
import { unknownBodyError, unreadableError } from './unreadable.js';

export type Framing = 'sse' | 'lines' | 'json' | 'text';

/** Cuts a body of one framing into payloads. */
export interface BodyReader {
  write(text: string): void;
  /** The body has closed. */
  flush(): void;
}

/** Flowise writes a stray line before each event. */
const SSE_FIELDS = ['data:', 'event:', 'message:\ndata:', 'message\ndata:'];
/** Prose may well open with these, so they count only where the content type is not that of plain text. */
const WEAK_SSE_MARKERS = ['id:', 'retry:', ':'];
const PAGE_TAGS = ['<!doctype', '<html', '<head', '<body', '<?xml'];
const OPENS_WITH_TAG = /^<(?!think)\S{5}/;
/** An object with a quoted key, alone or as the first of a list. */
const OPENS_AS_JSON = /^(\[\s*)?\{\s*"/;
/** The start of a coded line, of a tag, or of such JSON. */
const HALF_AN_OPENING = /^([\da-k]:?|<\S{0,5}|(\[\s*)?\{?\s*)$/;
/** Lines that are JSON strings of one word, and then one that opens with a space, as a token does and no quotation. */
const OPENS_AS_TOKENS = /^("[^"\s]{0,24}"\r?\n){1,8}" /;
const HALF_OF_TOKENS = /^("[^"\s]{0,24}"\r?\n){0,8}("[^"\s]{0,24}("\r?)?)?$/;
/** This much of a body always decides its framing. */
const OPENING_LENGTH = 400;
/** A web page is read this far in the hope of its title, which makes the error plain. */
const TITLE_SEARCH_LENGTH = 4000;

/** A body with no type at all counts as plain text. */
export const isPlainTextType = (contentType: string): boolean =>
  !contentType || (contentType.startsWith('text/') && !contentType.includes('event-stream'));

function pageError(body: string): Error {
  const title = /<title>([^<]{1,80})/i.exec(body)?.[1];
  return unknownBodyError(`a web page (${excerpt(title ?? body)})`);
}

/**
 * Gives `undefined` while `body` is too short to tell, unless it `isWhole`. The body's own look
 * counts for more than its type, because servers often send the wrong one. Throws at what is no answer.
 */
export function framingOf(
  body: string,
  { contentType, isWhole }: { contentType: string; isWhole: boolean },
): Framing | undefined {
  const opening = body.trimStart().slice(0, OPENING_LENGTH);
  const lower = opening.toLowerCase();
  const isText = isPlainTextType(contentType);
  const sseMarkers = isText ? SSE_FIELDS : [...SSE_FIELDS, ...WEAK_SSE_MARKERS];

  const isPage =
    PAGE_TAGS.some((tag) => lower.startsWith(tag)) || (contentType.includes('html') && OPENS_WITH_TAG.test(lower));
  if (isPage) {
    if (isWhole || /<\/title>/i.test(body) || body.length > TITLE_SEARCH_LENGTH) throw pageError(body);
    return undefined;
  }
  if (sseMarkers.some((marker) => opening.startsWith(marker))) return 'sse';
  if (CODED_LINE.test(opening)) return 'lines';
  if (OPENS_AS_JSON.test(opening) || (!contentType && OPENS_AS_TOKENS.test(opening))) return 'json';

  const mayBecomeOne =
    [...sseMarkers, ...PAGE_TAGS].some((start) => start.startsWith(lower)) ||
    HALF_AN_OPENING.test(opening) ||
    (!contentType && HALF_OF_TOKENS.test(opening));
  if (mayBecomeOne && !isWhole && body.length < OPENING_LENGTH) return undefined;
  if (isText) return 'text';
  if (contentType.includes('json') && /^["[{]/.test(opening)) return 'json';
  // A backtick opens a fence of block JSON, which servers pass on under the type of JSON or of a stream.
  if (opening.startsWith('`') && /json|event-stream/.test(contentType)) return 'text';
  if (contentType.includes('event-stream') || !opening) return 'sse';
  if (contentType.includes('json')) throw unreadableError(opening);
  throw unknownBodyError(`${contentType} (${excerpt(opening)})`);
}
