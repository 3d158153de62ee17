// The sentence in which a server says what went wrong, whichever framework wrote the body around it.
import { OutkitError, providerError } from '../core/errors.js';
import { isRecord, tryParse, type Props } from '../core/values.js';

const MAX_DEPTH = 6;
const MAX_SENTENCE_LENGTH = 1000;
/** A body in no known shape may be a stack trace, so less is quoted of it. */
const MAX_QUOTED_LENGTH = 300;

/** The keys that hold a failure's name, its cause and its sentence, in the order in which those read best. */
const SENTENCE_KEYS = 'error title error_description detail message Message msg errorMessage errors'.split(' ');
/** These are tried where none of those has anything. */
const SPARE_KEYS = 'errorText description reason content text data'.split(' ');

const IS_MARKUP = /^\s*<|<(!doctype|html|head|body)\b/i;

const joined = (sentences: string[], separator: string): string =>
  [...new Set(sentences)].filter(Boolean).join(separator);

const about = (field: string, sentence: string): string => (field && sentence ? `${field}: ${sentence}` : sentence);

/** `{ field: ['sentence'] }`, as Django REST framework, Rails, Laravel and ASP.NET report invalid fields. */
function fieldErrorsOf(body: Props, depth: number): string {
  const fields = Object.entries(body);
  if (!fields.every(([, list]) => Array.isArray(list) && list.every((item) => typeof item === 'string'))) return '';
  return joined(
    fields.map(([field, list]) => about(field === 'errors' ? '' : field, sentenceOf(list, depth))),
    '; ',
  );
}

function sentenceOfRecord(body: Props, depth: number): string {
  const under = (keys: string[]): string[] => keys.map((key) => sentenceOf(body[key], depth));
  const sentence = fieldErrorsOf(body, depth) || joined(under(SENTENCE_KEYS), ': ') || under(SPARE_KEYS).find(Boolean);
  // FastAPI says in `loc` which field is meant, and Zod in `path`.
  const place = body.loc ?? body.path;
  const keys = Array.isArray(place) ? place.filter((key) => typeof key !== 'object') : [];
  return about(keys.join('.'), sentence || (depth > 1 ? sentenceOf(body.type) : ''));
}

/** Empty where `body` holds no sentence. A web page is none, even inside JSON. */
export function sentenceOf(body: unknown, depth = 0): string {
  if (typeof body === 'string') return IS_MARKUP.test(body) ? '' : body.trim();
  if (depth >= MAX_DEPTH) return '';
  if (isRecord(body)) return sentenceOfRecord(body, depth + 1);
  const items = Array.isArray(body) ? body : [];
  return joined(
    items.map((item) => sentenceOf(item, depth + 1)),
    '; ',
  );
}

const shortened = (text: string, length: number): string => (text.length > length ? `${text.slice(0, length)}…` : text);

/** For an error that a stream reports after it has begun. */
export function reportedError(body: unknown): OutkitError {
  return providerError(shortened(sentenceOf(body), MAX_SENTENCE_LENGTH));
}

/** For a status of 400 or more. Its body may be JSON, an SSE event, plain text or a web page. */
export function refusalError(status: number, body: string): OutkitError {
  const data = /^(?:event:.*\s+)?data: ?(.*)/.exec(body)?.[1] ?? body;
  const parsed = tryParse(data);
  const quotable = parsed !== undefined && !/"/.test(data) ? '' : sentenceOf(data);
  const said = shortened(sentenceOf(parsed), MAX_SENTENCE_LENGTH) || shortened(quotable, MAX_QUOTED_LENGTH);
  const message = `HTTP ${status}: ${said || 'the request failed. Check its URL and the server.'}`;
  return new OutkitError('http', message, status);
}
