import assert from 'node:assert/strict';
import { test } from 'node:test';
import { applyPatch } from '../../../src/data/json-patch.js';

const DOCUMENT = Object.freeze({ list: Object.freeze([1, 2]), 'a/b~': 1 });

const CHANGES = {
  'add puts a value before an index': [{ op: 'add', path: '/list/1', value: 9 }, { list: [1, 9, 2] }],
  'add puts a value at the end of a list': [{ op: 'add', path: '/list/-', value: 9 }, { list: [1, 2, 9] }],
  'replace takes escaped names': [{ op: 'replace', path: '/a~1b~0', value: null }, { 'a/b~': null }],
  'remove closes the gap in a list': [{ op: 'remove', path: '/list/0' }, { list: [2] }],
  'move takes the value away first': [{ op: 'move', from: '/list/0', path: '/list/1' }, { list: [2, 1] }],
  'copy leaves the value where it was': [{ op: 'copy', from: '/list', path: '/copy' }, { copy: [1, 2] }],
};

for (const [name, [operation, changed]] of Object.entries(CHANGES)) {
  test(name, () => assert.deepEqual(applyPatch(DOCUMENT, [operation]), { ...DOCUMENT, ...changed }));
}

test('the empty path is the whole document', () => {
  assert.equal(applyPatch(DOCUMENT, [{ op: 'replace', path: '', value: 0 }]), 0);
});

for (const misfit of [
  { op: 'test', path: '/list', value: [2] },
  { op: 'replace', path: '/missing', value: 1 },
  { op: 'add', path: '/list/4', value: 1 },
  { op: 'add', path: '/__proto__/polluted', value: 1 },
  { op: 'remove', path: 'list' },
]) {
  test(`a patch with ${JSON.stringify(misfit)} changes nothing`, () => {
    assert.equal(applyPatch(DOCUMENT, [{ op: 'add', path: '/new', value: 1 }, misfit]), DOCUMENT);
  });
}
