import assert from 'node:assert/strict';
import { test } from 'node:test';
import { minifyStyles } from '../../scripts/minify-styles.js';

test('a css template loses its comments and indentation, also around a value and inside another', () => {
  const code = 'css`\n  /* Why. */\n  a,\n  b {\n    ${on ? css`\n  c: d;` : x /* kept */}\n    e: f g;\n  }`';
  assert.equal(minifyStyles(code, 'a.js'), 'css`\n\na,\nb {\n${on ? css`\nc: d;` : x /* kept */}\ne: f g;\n}`');
});

test('other templates stay as they are', () => {
  const code = 'css``; html`<pre>\n  /* a */</pre>`; `\n  b`';
  assert.equal(minifyStyles(code, 'a.js'), code);
});
