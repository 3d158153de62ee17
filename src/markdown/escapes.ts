import type { References } from './nodes.js';

const COMMON_ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' }));

export const ESCAPE_OR_ENTITY = /\\([!-/:-@[-`{-~])|&(?:#(\d{1,7}|[xX][\da-fA-F]{1,6})|([a-zA-Z][a-zA-Z\d]{1,31}));/;
const EVERY_ESCAPE = new RegExp(ESCAPE_OR_ENTITY, 'g');

function fromCodePoint(code: number): string {
  const valid = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return String.fromCodePoint(valid ? code : 0xfffd);
}

/** Resolves backslash escapes and entities. */
export function unescape(text: string, references?: References): string {
  return text.replace(EVERY_ESCAPE, (whole, escaped?: string, number?: string, name: string = '') => {
    if (number) return fromCodePoint(Number(`0${number}`));
    return escaped ?? COMMON_ENTITIES.get(name) ?? references?.entity?.(name) ?? whole;
  });
}

/** Escapes `text` so that inline markdown shows it as it is. */
export function escapeInline(text: string): string {
  return text.replace(/[\\`*_~[\]<&$]/g, '\\$&');
}
