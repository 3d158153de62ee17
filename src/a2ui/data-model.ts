import { excerpt, isRecord } from '../core/values.js';
import { A2uiError } from './error.js';
import { MAX_INDEX } from './limits.js';
import { isIndex, pointerOf, type Path } from './path.js';

/** `structuredClone` throws on a framework's proxy. */
export function copyOf<Value>(value: Value): Value {
  return typeof value === 'object' ? JSON.parse(JSON.stringify(value)) : value;
}

function childOf(parent: unknown, key: string): unknown {
  if (Array.isArray(parent)) return isIndex(key) ? parent[Number(key)] : undefined;
  return isRecord(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined;
}

/** A surface's data. It is changed in place, so that an update costs its own size, and holds only copies. */
export class DataModel {
  private root: unknown = {};

  get(path: Path): unknown {
    return path.reduce(childOf, this.root);
  }

  /** `undefined` and `null` remove the value, which leaves a gap in a list. A path that does not fit changes nothing. */
  set(path: Path, value: unknown): void {
    if (value == null && path.length && this.get(path) === undefined) return;
    this.root = this.withValue(this.root, path, 0, copyOf(value ?? undefined)) ?? {};
  }

  /** Each level is written only after all below it have been found sound. */
  private withValue(holder: unknown, path: Path, depth: number, value: unknown): unknown {
    const key = path[depth];
    if (key === undefined) return value;
    const refusal = (reason: string): Error => new A2uiError(`${excerpt(pointerOf(path))} cannot be set: ${reason}.`);
    const parent = holder ?? (isIndex(key) ? [] : {});
    if (Array.isArray(parent)) {
      if (!isIndex(key)) throw refusal(`${excerpt(key)} is no index of a list`);
      if (Number(key) > Math.max(parent.length, MAX_INDEX)) throw refusal(`its index is over ${MAX_INDEX}`);
      parent[Number(key)] = this.withValue(childOf(parent, key), path, depth + 1, value);
    } else if (isRecord(parent)) {
      parent[key] = this.withValue(childOf(parent, key), path, depth + 1, value);
      if (parent[key] === undefined) delete parent[key];
    } else throw refusal(`it leads through a ${typeof parent}`);
    return parent;
  }
}
