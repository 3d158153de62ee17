import assert from 'node:assert/strict';
import { test } from 'node:test';
import { minifyStyles } from '../../scripts/minify-styles.js';

test('a css template loses its comments and needless white space, also around a value and inside another', () => {
  const code = 'css`\n  /* Why. */\n  a,\n  b {\n    ${on ? css`\n  c: d;` : x /* kept */}\n    e: f g;\n  }`';
  assert.equal(minifyStyles(code, 'a.js'), 'css` a,b{${on ? css` c:d;` : x /* kept */} e:f g}`');
});

test('a css template keeps its strings, and the spaces that part values or selectors', () => {
  const code = "css`a :is(b) > c { content: ', 0.5; '; margin: ${x} ${y} 10.5em -0.5em; }`";
  assert.equal(minifyStyles(code, 'a.js'), "css`a :is(b)>c{content:', 0.5; ';margin:${x} ${y} 10.5em -.5em}`");
});

test('other templates stay as they are', () => {
  const code = 'css``; html`<pre>\n  /* a */</pre>`; `\n  b`';
  assert.equal(minifyStyles(code, 'a.js'), code);
});
