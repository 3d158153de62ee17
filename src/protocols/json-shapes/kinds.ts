// What a home-made event says that it is. There is no specification, so these are the words that people choose.
import type { Props } from '../../core/types.js';

/** One event as it came, and parsed if it is a JSON object. `name` is its SSE name. */
export interface RawEvent {
  data: string;
  json: Props;
  name: string;
}

/**
 * - `unnamed`: it has no kind, and `unknown`: one that means nothing here.
 * - `final`: it closes a text, and may repeat it. `end`: it closes the stream too.
 * - `aside`: it is about the work, such as a status or a tool, or it echoes the user.
 */
export type Kind = 'unnamed' | 'text' | 'reasoning' | 'final' | 'end' | 'aside' | 'unknown';

const KIND_KEYS = ['type', 'event', 'kind', 'event_type', 'role'];

const TEXT_WORDS =
  'token|delta|chunk|text|content|message|answer|response|reply|output|completion|data|stream(?:ing)?|partial|item|' +
  'markdown|word|assistant|ai|bot|agent|llm|model|chat|new|on';
const END_WORDS = 'done|end|completed?|finish(?:ed)?|stop|close|eof';

/** The first that matches counts. Each is tested on the kind's letters alone, so `text-delta` is `textdelta`. */
const PATTERNS: [Kind, RegExp][] = [
  ['reasoning', /think|reason|thought/],
  ['end', new RegExp(`^(stream|response|chat)?(${END_WORDS})$`)],
  ['text', new RegExp(`^(${TEXT_WORDS})+$`)],
  ['final', new RegExp(`^(${TEXT_WORDS}|${END_WORDS}|final|full|result)+$`)],
  ['aside', /status|progress|log|info|debug|ping|heartbeat|tool|user|human|system|source|citation|meta|start/],
];

/** Where an event names several kinds, such as in its SSE name and its `type`, the earliest of these counts. */
const PRECEDENCE: Kind[] = ['reasoning', 'aside', 'end', 'unknown', 'final', 'text'];

const MAX_KIND_LENGTH = 60;

function kindOfWord(word: string): Kind {
  const letters = word
    .slice(0, MAX_KIND_LENGTH)
    .toLowerCase()
    .replace(/[^a-z]/g, '');
  return PATTERNS.find(([, pattern]) => pattern.test(letters))?.[0] ?? 'unknown';
}

/** The words by which an event names its kind. `name` is its SSE name, in which `message` is the default. */
export function kindWordsOf(json: Props, name = ''): string[] {
  const words = [name === 'message' ? '' : name, ...KIND_KEYS.map((key) => json[key])];
  return words.filter((word) => typeof word === 'string').filter(Boolean);
}

export function kindOf(json: Props, name?: string): Kind {
  const kinds = kindWordsOf(json, name).map(kindOfWord);
  return PRECEDENCE.find((kind) => kinds.includes(kind)) ?? ((json.tool ?? json.tool_name) ? 'aside' : 'unnamed');
}

const END_FLAG = /^(is_?)?(done|end|finished|completed?)$/i;

/** The event is marked as the last by a field such as `done: true`. */
export const hasEndFlag = (json: Props): boolean =>
  Object.keys(json).some((key) => json[key] === true && END_FLAG.test(key));

/** The event ends the stream. A flag on a status or a tool ends only that. */
export function isEnd(json: Props, name?: string): boolean {
  const kind = kindOf(json, name);
  return kind === 'end' || (hasEndFlag(json) && ['unnamed', 'text', 'final'].includes(kind));
}

/** The event reports a failure in one of the ways that only home-made streams do. */
export function isFailure(json: Props, name?: string): boolean {
  const kind = kindOf(json, name);
  if (kindWordsOf(json, name).some((word) => /^(stream_?)?(error|failed|failure|exception)$/i.test(word))) return true;
  if (kind === 'aside' || kind === 'unknown') return false;
  return !!json.error || json.success === false || json.status === 'error' || json.status === 'failed';
}
