// Runs every suite that needs the AI SDK under its version 7.
import assert from 'node:assert/strict';
import { AI_7, alias, FROM_SOURCE } from './support/aliases.ts';

alias({ ...FROM_SOURCE, ...AI_7 });
assert.equal((await import('./support/sdk.ts')).major, 7);
await import('./suites/index.ts');
