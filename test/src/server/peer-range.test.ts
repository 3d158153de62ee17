import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';

it('admits no release of ai before 6.0.202, where approvalSecret would be ignored', () => {
  const { peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const range of peerDependencies.ai.split(' || ')) {
    const lowest = /^\^(\d+\.\d+\.\d+)$/.exec(range)[1];
    assert.ok(lowest.localeCompare('6.0.202', 'en', { numeric: true }) >= 0, range);
  }
});
