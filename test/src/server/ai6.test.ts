// Runs every suite that needs the AI SDK under its version 6.
import assert from 'node:assert/strict';
import { alias, FROM_SOURCE } from './support/aliases.ts';

alias(FROM_SOURCE);
assert.equal((await import('./support/sdk.ts')).major, 6);
await import('./suites/index.ts');
