// Runs the tests that use the AI SDK again, under its version 7. That asks for Node 22, so the root does not install it.
import assert from 'node:assert/strict';
import { alias, FROM_SOURCE } from '../src/server/support/aliases.ts';

alias({ ...FROM_SOURCE, ai: 'ai7', '@ai-sdk/openai-compatible': 'openai-compatible7' }, import.meta.url);
assert.equal((await import('../src/server/support/sdk.ts')).major, 7);
await import('./support/ai-sdk-suites.ts');
