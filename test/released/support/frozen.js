// Comparisons with the files in frozen/. Each lets an addition pass, and fails on a removal.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

export const frozenFile = (name) => new URL(`../frozen/${name}.json`, import.meta.url);
export const readFrozen = (name) => JSON.parse(readFileSync(frozenFile(name), 'utf8'));

/** Each released name is still among `names`. */
export function assertKeepsNames(names, released) {
  const missing = released.filter((name) => !names.includes(name));
  assert.deepEqual(missing, [], `These released names are gone: ${missing.join(', ')}`);
}

/** `value` without the keys, at any depth, that `model` lacks. */
function withoutAdditions(value, model) {
  if (!value || !model || typeof value !== 'object' || typeof model !== 'object') return value;
  if (Array.isArray(value)) return value.map((item, index) => withoutAdditions(item, model[index]));
  return Object.fromEntries(Object.keys(model).map((key) => [key, withoutAdditions(value[key], model[key])]));
}

/** `value` equals the released JSON, except that its objects may have more keys. */
export function assertKeepsData(value, released) {
  assert.deepEqual(withoutAdditions(JSON.parse(JSON.stringify(value)), released), released);
}

/** The released words are all in `text`, in their order. White space is ignored, because it follows the markup. */
export function assertKeepsWords(text, released) {
  const letters = text.replace(/\s/g, '');
  let position = 0;
  for (const word of released.split(' ')) {
    const found = letters.indexOf(word, position);
    assert.ok(found >= 0, `"${word}" is missing or out of place.\nReleased: ${released}\nShown: ${text}`);
    position = found + word.length;
  }
}
