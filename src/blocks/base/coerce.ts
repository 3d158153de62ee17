// Helpers for normalisers. Each takes what a model might mean, and throws a TypeError at what it cannot.
import type { Props } from '../../core/types.js';
import { isRecord } from '../../core/values.js';

/** The first of `names` that `props` has a value for. */
export function pick(props: Props, ...names: string[]): unknown {
  for (const name of names) if (props[name] != null) return props[name];
}

function mismatch(name: string | undefined, expected: string, value: unknown): TypeError {
  const actual = Array.isArray(value) ? 'list' : typeof value;
  return new TypeError(`"${name}" must be ${expected}, not a ${actual}.`);
}

/** Text, or the empty string where there is none. */
export function textAt(props: Props, ...names: string[]): string {
  const value = pick(props, ...names) ?? '';
  if (typeof value === 'object') throw mismatch(names[0], 'text', value);
  return String(value);
}

/** A list, or an empty one where there is none. */
export function listAt(props: Props, ...names: string[]): unknown[] {
  const value = pick(props, ...names) ?? [];
  if (!Array.isArray(value)) throw mismatch(names[0], 'a list', value);
  return value;
}

const WORDS_FOR_YES = new Set(['true', 'yes', '1', 'x']);

export function flagAt(props: Props, ...names: string[]): boolean {
  return WORDS_FOR_YES.has(String(pick(props, ...names)).toLowerCase());
}

/** One of `choices`, the first by default. `synonyms` maps other words to them. */
export function choiceOf<Choice extends string>(
  value: unknown,
  choices: readonly [Choice, ...Choice[]],
  synonyms: Record<string, NoInfer<Choice>> = {},
): Choice {
  const word = String(value).toLowerCase();
  return choices.find((choice) => choice === word || choice === synonyms[word]) ?? choices[0];
}

/**
 * Makes a normaliser for a list. A bare value stands for an item with that value at `mainKey`.
 * An item that `normalize` finds empty is dropped, and one that has not changed keeps its identity.
 */
export function itemsOf<Item extends object>(
  mainKey: string,
  normalize: (item: Props) => Item | undefined,
): (list: readonly unknown[]) => Item[] {
  const known = new WeakMap<object, Item>();
  return (list) =>
    list.flatMap((item) => {
      const source = isRecord(item) ? item : { [mainKey]: item };
      const normal = known.get(source) ?? normalize(source);
      if (!normal) return [];
      known.set(source, normal);
      // The element normalises its properties once more, and must get the same item back.
      known.set(normal, normal);
      return normal;
    });
}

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
