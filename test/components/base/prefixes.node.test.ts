// The build does not rewrite styles, so what WebKit knows only with a prefix must be written with one.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';

const files = readdirSync('components', { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => ({ name, source: readFileSync(join('components', name), 'utf8') }));

const countOf = (property, source) => source.match(new RegExp(`^\\s+${property}:`, 'gm'))?.length ?? 0;

for (const property of ['user-select', 'backdrop-filter', 'box-decoration-break', 'text-size-adjust']) {
  test(`each ${property} has a -webkit-${property} beside it`, () => {
    const lacking = files.filter(({ source }) => countOf(property, source) > countOf(`-webkit-${property}`, source));
    assert.deepEqual(
      lacking.map(({ name }) => name),
      [],
    );
  });
}
