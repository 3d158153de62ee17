// JSON Patch, on random documents.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { applyPatch } from '../../../src/data/json-patch.js';
import { check } from '../../support/property.js';

const key = fc.constantFrom('a', 'b', '', '0', '1', '-', '01', 'a/b', '~', '~1', '__proto__', 'constructor', 'length');
const { document } = fc.letrec((tie) => ({
  document: fc
    .oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, 'x', null),
      fc.array(tie('document'), { maxLength: 3 }),
      fc.dictionary(key, tie('document'), { maxKeys: 3 }),
    )
    .map((value) => JSON.parse(JSON.stringify(value))),
}));

const pointerOf = (keys) => keys.map((each) => `/${each.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
const pointer = fc.array(key, { maxLength: 3 }).map(pointerOf);
const operation = fc.record(
  {
    op: fc.constantFrom('add', 'remove', 'replace', 'move', 'copy', 'test', 7),
    path: pointer,
    from: pointer,
    value: document,
  },
  { requiredKeys: ['op'] },
);

const isContainer = (value) => typeof value === 'object' && value !== null;

/** The operations that build `value` at `keys`, one container or leaf at a time. */
function building(value, keys) {
  const path = pointerOf(keys);
  if (!isContainer(value)) return [{ op: 'add', path, value }];
  const children = Object.entries(value).flatMap(([name, child]) => building(child, [...keys, name]));
  return [{ op: 'add', path, value: Array.isArray(value) ? [] : {} }, ...children];
}

test('any document can be built from any other, a value at a time', () =>
  check(fc.property(document, document, (from, to) => assert.deepEqual(applyPatch(from, building(to, [])), to))));

test('no patch changes the document that it is given', () =>
  check(
    fc.property(document, fc.array(operation, { maxLength: 4 }), (before, patch) => {
      const json = JSON.stringify(before);
      applyPatch(before, patch);
      assert.equal(JSON.stringify(before), json);
    }),
  ));

test('any patch leaves plain JSON', () =>
  check(
    fc.property(document, fc.array(operation, { maxLength: 4 }), (before, patch) => {
      const patched = applyPatch(
        [before],
        patch.map((each) => ({ ...each, path: `/0${each.path ?? ''}` })),
      );
      assert.deepEqual(JSON.parse(JSON.stringify(patched)), patched);
    }),
  ));

test('a patch whose last test fails changes nothing', () =>
  check(
    fc.property(document, document, (before, other) => {
      const patch = [...building(other, []), { op: 'test', path: '', value: 'nowhere' }];
      assert.equal(applyPatch(before, patch), before);
    }),
  ));
