// Finds the text in one event of a home-made stream: at the page's `textPath`, or else under the usual keys.
import type { Props } from '../../core/types.js';
import { isRecord, tryParse } from '../../core/values.js';
import { kindOf, kindWordsOf, type Kind, type RawEvent } from './kinds.js';

export interface Piece {
  text: string;
  /** The key that held it, which is empty where the event is a JSON string. */
  key: string;
  kind: Kind;
  /** Events of one shape have the same kind and key, and are equally doubtful. */
  shape: string;
  /** It may well be a status, such as `{ "message": "Searching" }`. It is the answer only if nothing else is. */
  isDoubtful: boolean;
}

type Found = Pick<Piece, 'text' | 'key'>;

/** Keys that by their name hold only what is new. */
export const DELTA_KEYS = ['token', 'delta', 'chunk'];
/** Keys that by their name may hold the whole answer. */
export const WHOLE_KEYS = ['answer', 'response', 'reply', 'output', 'output_text', 'generated_text', 'completion'];
/** Keys that hold a status as often as they hold text. */
const DOUBTFUL_KEYS = ['message', 'msg', 'result', 'value', 'event'];
/** In the order in which they are tried. */
export const TEXT_KEYS = [...DELTA_KEYS, 'content', 'text', ...WHOLE_KEYS, 'data', ...DOUBTFUL_KEYS];

/** As deep as `{ data: { chunk: { content: [{ text }] } } }`. */
const MAX_DEPTH = 5;
const CARRY_TEXT: Kind[] = ['unnamed', 'text', 'final', 'end'];
const HEALTHY_STATUS = /^(ok|success|streaming|generating|done|completed?)$/i;

/** The text in a value that stands under `key`: a string, a list of content blocks, or an object that wraps one. */
function findIn(value: unknown, key: string, depth: number): Found | undefined {
  if (typeof value === 'string') return { text: value, key };
  if (depth >= MAX_DEPTH) return undefined;
  if (isRecord(value)) return CARRY_TEXT.includes(kindOf(value)) ? findByKeys(value, depth) : undefined;
  // Any other list is data, such as the documents that a search found.
  if (!Array.isArray(value) || key !== 'content') return undefined;
  const blocks = value.flatMap((block) => findIn(block, key, depth + 1) ?? []);
  return blocks.length ? { text: blocks.map(({ text }) => text).join(''), key } : undefined;
}

function findByKeys(json: Props, depth: number): Found | undefined {
  const found = TEXT_KEYS.flatMap((key) => findIn(json[key], key, depth + 1) ?? []);
  const sure = found.filter(({ key }) => !DOUBTFUL_KEYS.includes(key));
  return sure.find(({ text }) => text) ?? sure[0] ?? found[0];
}

function childOf(parent: unknown, key: string): unknown {
  if (Array.isArray(parent)) return /^-?\d+$/.test(key) ? parent.at(Number(key)) : undefined;
  if (isRecord(parent) && Object.hasOwn(parent, key)) return parent[key];
  // A body that is a list is read item by item, so the path may name an index that is gone.
  return key === '0' ? parent : undefined;
}

/** `path` is keys and indexes, as in `choices[0].text` or `$.choices.0.text`. */
function findAtPath(root: unknown, path: string): Found | undefined {
  const keys = path.replace(/^\s*\$(?=[.[]|$)/, '').match(/[^.[\]"']+/g) ?? [];
  const value = keys.reduce((parent, key) => childOf(parent, key.trim()), root);
  const key = keys.at(-1) ?? '';
  if (typeof value === 'number') return { text: String(value), key };
  const found = isRecord(value) ? undefined : findIn(value, 'content', 0);
  return found && { text: found.text, key };
}

/** The value of an event that is a JSON string or list. `json` holds only objects. */
export const valueOf = ({ data, json }: RawEvent): unknown => (/^\s*["[]/.test(data) ? tryParse(data) : json);

export function pieceOf(event: RawEvent, path?: string): Piece | undefined {
  const { json, name } = event;
  const value = valueOf(event);
  const kind = kindOf(json, name);
  const pieceWith = (found: Found, isDoubtful: boolean): Piece => {
    return { ...found, kind, isDoubtful, shape: [...kindWordsOf(json, name), found.key, isDoubtful].join() };
  };
  if (path) {
    const found = findAtPath(value, path);
    return found && pieceWith(found, kind === 'aside');
  }
  if (kind === 'aside' || kind === 'unknown') return undefined;
  const found = typeof value === 'string' ? { text: value, key: '' } : findByKeys(json, 0);
  if (!found) return undefined;
  if (kind === 'text' || kind === 'final' || DELTA_KEYS.includes(found.key)) return pieceWith(found, false);
  const hasDoubtfulKey = DOUBTFUL_KEYS.includes(found.key);
  const isAtWork = typeof json.status === 'string' && !HEALTHY_STATUS.test(json.status);
  if (hasDoubtfulKey && (isAtWork || kind === 'reasoning')) return undefined;
  return pieceWith(found, hasDoubtfulKey || isAtWork);
}
