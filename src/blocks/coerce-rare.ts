// Helpers for normalisers that only the rare blocks need, and that so load with them.
import type { Props } from '../core/types.js';
import { isRecord } from '../core/values.js';
import { listAt, pick } from './coerce.js';

/** A list of labelled values, which may also come as one object or as pairs. */
export function pairsAt(props: Props, ...names: string[]): unknown[] {
  const value = pick(props, ...names);
  const list = isRecord(value) ? Object.entries(value) : listAt(props, ...names);
  return list.map((item) => (Array.isArray(item) ? { label: item[0], value: item[1] } : item));
}

export function numberAt(props: Props, ...names: string[]): number | undefined {
  const number = Number.parseFloat(String(pick(props, ...names)));
  return Number.isFinite(number) ? number : undefined;
}
