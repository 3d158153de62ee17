import type { References } from './nodes.js';

const COMMON_ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' }));

/** Captures one of: the ASCII punctuation after a backslash, the number in `&#38;` or `&#x26;`, the name in `&amp;`. */
export const ESCAPE_OR_ENTITY = /\\([!-/:-@[-`{-~])|&(?:#(\d{1,7}|[xX][\da-fA-F]{1,6})|([a-zA-Z][a-zA-Z\d]{1,31}));/;
const EVERY_ESCAPE = new RegExp(ESCAPE_OR_ENTITY, 'g');

const LAST_CODE_POINT = 0x10ffff;
const REPLACEMENT_CHARACTER = '\ufffd';

/** `digits` is decimal, or hexadecimal after an `x`. */
function numberedCharacter(digits: string): string {
  const code = /^x/i.test(digits) ? parseInt(digits.slice(1), 16) : parseInt(digits, 10);
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return code === 0 || code > LAST_CODE_POINT || isSurrogate ? REPLACEMENT_CHARACTER : String.fromCodePoint(code);
}

/** Resolves backslash escapes and entities. An unknown entity stays as typed. */
export function unescape(text: string, references?: References): string {
  return text.replace(EVERY_ESCAPE, (whole, escaped: string | undefined, digits: string | undefined, name: string) => {
    if (escaped) return escaped;
    if (digits) return numberedCharacter(digits);
    return COMMON_ENTITIES.get(name) ?? references?.entity?.(name) ?? whole;
  });
}

/** Escapes `text` so that inline markdown shows it as it is. */
export function escapeInline(text: string): string {
  return text.replace(/[\\`*_~[\]<&$]/g, '\\$&');
}
