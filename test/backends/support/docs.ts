// The examples of "Connect your backend", so that what the tests run is what a reader pastes.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

const SECTIONS = readFileSync('docs/backends.md', 'utf8').split(/^#{2,} /m);

/** The first example in `language` under `heading`. */
export function exampleUnder(heading, language = 'html') {
  const section = SECTIONS.find((text) => text.startsWith(`${heading}\n`)) ?? '';
  const [, code] = new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'm').exec(section) ?? [];
  assert.ok(code, `docs/backends.md has an example in ${language} under "${heading}"`);
  return code;
}
