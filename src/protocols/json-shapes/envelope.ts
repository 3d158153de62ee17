// Under the type of plain text, JSON may be a backend's event or the very answer that a model was asked for.
import { kindOf, type RawEvent } from './kinds.js';
import { DELTA_KEYS, TEXT_KEYS } from './piece.js';

const ENVELOPE_KEY =
  /^(\w*(_id|Id)|id|status|model|done|index|seq|timestamp|created(_at)?|usage|sources|finish_?[rR]eason|error)$/;

const isKnownKey = (key: string): boolean => ENVELOPE_KEY.test(key) || TEXT_KEYS.includes(key);

/** Whether the object would read as an event but for one key, which may hold its text. */
export const hasOneUnknownKey = ({ json }: RawEvent): boolean =>
  Object.keys(json).filter((key) => !isKnownKey(key)).length === 1;

/** Whether the object reads as an event: it names its kind, or holds nothing but text and a server's notes on it. */
export function isEnvelope({ json }: RawEvent): boolean {
  const keys = Object.keys(json);
  if (kindOf(json) !== 'unnamed' || keys.some((key) => DELTA_KEYS.includes(key))) return true;
  return keys.length > 0 && keys.every(isKnownKey);
}
