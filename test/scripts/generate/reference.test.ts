// The reference refuses to be written while anything public has no description.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { createErrorTable, kindsIn } from '../../../scripts/generate/errors-page.js';
import { readExports } from '../../../scripts/generate/exports.js';
import { createFunctionsPage } from '../../../scripts/generate/functions-page.js';
import { createTokenTable } from '../../../scripts/generate/tokens.js';
import { declareTokens } from '../../../components/base/tokens.js';
import { folderWith } from '../../src/cli/support/command.js';

function pageOf(t, source) {
  const path = join(folderWith(t, { 'entry.ts': source }), 'entry.ts');
  return createFunctionsPage(readExports({ kit: path }));
}

test('a function shows with its signature and its comment', (t) => {
  const page = pageOf(t, '/** Greets. */ export function greet(name: string, times = 1): void {}');
  assert.match(page, /### `greet`\n\n`greet\(name: string, times\?: number\): void`\n\nGreets\./);
});

test('an export without a comment is refused by name', (t) => {
  assert.throws(() => pageOf(t, 'export type Mood = "good";'), /\n {2}Mood \(.*entry\.ts\)$/);
});

test('an option without a comment is refused by name, and an internal one is not', (t) => {
  const source =
    '/** Options. */ export interface GreetOptions {\n loud?: boolean;\n /** @internal */\n seed?: number }';
  assert.throws(() => pageOf(t, source), /comment\.\n {2}GreetOptions\.loud \(.*\)$/);
});

const errorTableOf = (source) => createErrorTable(kindsIn(source, 'Kind'), { header: 'Kind' });

test('each kind of error shows with its own cause and remedy', () => {
  const table = errorTableOf('type Kind = /** Late. @remedy Wait. */ | "slow" /** Gone. @remedy Retry. */ | "lost"');
  assert.deepEqual(table.split('\n').slice(2), ['| `slow` | Late. | Wait. |', '| `lost` | Gone. | Retry. |']);
});

test('a kind of error without a remedy is refused', () => {
  assert.throws(
    () => errorTableOf('type Kind = /** Late. @remedy Wait. */ | "slow" /** Gone. */ | "lost"'),
    /\.\n {2}lost$/,
  );
});

const { cssText } = declareTokens({ glow: ['var(--_page-glow,red)', 'pink'] });
const GLOW = { name: '--outkit-glow', description: 'A glow.' };

test('a token shows with the defaults that its style declares', () => {
  assert.equal(createTokenTable(cssText, [GLOW]).split('\n')[2], '| `--outkit-glow` | A glow. | `red` | `pink` |');
});

test('a token without a description is refused', () => {
  assert.throws(() => createTokenTable(cssText, []), /--outkit-glow$/);
});

test('a description of a token that no style declares is refused', () => {
  assert.throws(() => createTokenTable('', [GLOW]), /no style declares/);
});
