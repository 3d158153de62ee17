import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseFenceInfo } from '../../../src/markdown/fence-info.js';

for (const [info, expected] of [
  ['', {}],
  ['ts', { language: 'ts' }],
  ['ts {1,3}', { language: 'ts' }],
  ['ts title="my a.ts"', { language: 'ts', filename: 'my a.ts' }],
  ['ts:src/a.ts', { language: 'ts', filename: 'src/a.ts' }],
  ['ts a.ts', { language: 'ts', filename: 'a.ts' }],
  ['a.ts', { language: 'ts', filename: 'a.ts' }],
]) {
  test(`"${info}" after a fence gives ${JSON.stringify(expected)}`, () =>
    assert.deepEqual(parseFenceInfo(info), expected));
}
