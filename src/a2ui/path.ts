import { excerpt } from '../core/values.js';
import { A2uiError } from './error.js';
import { MAX_DEPTH } from './limits.js';

/** The keys that lead to a value in a data model. The empty path is the whole model. */
export type Path = readonly string[];

const FORBIDDEN_KEYS = ['__proto__', 'constructor', 'prototype'];

export const isIndex = (key: string): boolean => /^(0|[1-9]\d*)$/.test(key);

/** Reads a JSON Pointer. One with no leading slash starts at `scope`, which is a template's item. */
export function pathOf(pointer: string, scope: Path = []): Path {
  const keys = pointer
    .split('/')
    .filter((key) => key && key !== '.')
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  const forbidden = keys.find((key) => FORBIDDEN_KEYS.includes(key));
  if (forbidden) throw new A2uiError(`The path ${excerpt(pointer)} may not hold "${forbidden}".`);
  if (keys.length > MAX_DEPTH) throw new A2uiError(`The path ${excerpt(pointer)} has more than ${MAX_DEPTH} keys.`);
  return pointer.startsWith('/') ? keys : [...scope, ...keys];
}

export const pointerOf = (path: Path): string =>
  `/${path.map((key) => key.replaceAll('~', '~0').replaceAll('/', '~1')).join('/')}`;

export const startsWith = (path: Path, start: Path): boolean => start.every((key, at) => key === path[at]);
