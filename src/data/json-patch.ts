// JSON Patch, RFC 6902.
import { isEqual, isRecord } from '../core/values.js';

type Path = readonly string[];

const INDEX = /^(0|[1-9]\d*)$/;

function pathOf(pointer: unknown): Path {
  if (typeof pointer !== 'string' || !/^(\/|$)/.test(pointer)) throw new RangeError('That is no JSON pointer.');
  const keys = pointer.split('/').slice(1);
  return keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

function childOf(parent: unknown, key: string): unknown {
  if (Array.isArray(parent) && INDEX.test(key) && Number(key) < parent.length) return parent[Number(key)];
  if (isRecord(parent) && Object.hasOwn(parent, key)) return parent[key];
  throw new RangeError(`There is nothing at "${key}".`);
}

/** A copy of `parent` in which `key` loses what it held if `removes`, and gains `added`, which is one value or none. */
function spliced(parent: unknown, key: string, removes: boolean, added: unknown[]): unknown {
  if (removes) childOf(parent, key);
  if (Array.isArray(parent)) {
    const index = key === '-' ? parent.length : Number(INDEX.exec(key)?.[0]);
    if (index <= parent.length) return parent.toSpliced(index, removes ? 1 : 0, ...added);
  }
  if (!isRecord(parent)) throw new RangeError(`Nothing can be put at "${key}".`);
  const copy = { ...parent, [key]: added[0] };
  if (!added.length) delete copy[key];
  return copy;
}

function changedAt(document: unknown, [key, ...rest]: Path, removes: boolean, added: unknown[]): unknown {
  if (key === undefined) return added[0];
  if (!rest.length) return spliced(document, key, removes, added);
  return spliced(document, key, true, [changedAt(childOf(document, key), rest, removes, added)]);
}

function applyOperation(document: unknown, operation: unknown): unknown {
  const { op, path, from, value } = isRecord(operation) ? operation : { op: undefined };
  const valueAt = (pointer: unknown): unknown => pathOf(pointer).reduce(childOf, document);
  if ((op === 'add' || op === 'replace') && value === undefined) throw new RangeError('A value is missing.');
  switch (op) {
    case 'add':
      return changedAt(document, pathOf(path), false, [value]);
    case 'replace':
      return changedAt(document, pathOf(path), true, [value]);
    case 'remove':
      return changedAt(document, pathOf(path), true, []);
    case 'copy':
      return changedAt(document, pathOf(path), false, [valueAt(from)]);
    case 'move':
      return changedAt(changedAt(document, pathOf(from), true, []), pathOf(path), false, [valueAt(from)]);
    case 'test':
      if (!isEqual(valueAt(path), value)) throw new RangeError('A test has failed.');
  }
  return document;
}

/** A patched copy of `document`. A patch that does not fit changes nothing, and an unknown operation is skipped. */
export function applyPatch(document: unknown, patch: readonly unknown[]): unknown {
  try {
    return patch.reduce(applyOperation, document);
  } catch (error) {
    if (error instanceof RangeError) return document;
    throw error;
  }
}
