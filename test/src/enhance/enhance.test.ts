import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { SAMPLES } from '../../../demo/samples.js';
import { toMarkdown } from '../../../src/blocks/index.js';
import { createEnhancer } from '../../../src/enhance/enhancer.js';
import { createStream, enhance } from '../../../src/stream/index.js';
import { check, markdownSoup } from '../../support/property.js';
import { kindsOf } from '../../support/streams.js';

const LIST_BLOCKS = ['timeline', 'steps', 'keyvalue', 'stats'];
const wordsOf = (text) => text.match(/[\p{L}\d]+/gu) ?? [];

/** Model-labelled answers. Each file's name is the label of the answers in it. */
const labelled = [...LIST_BLOCKS, 'none'].flatMap((label) =>
  Array.from(
    readFileSync(new URL(`labelled/${label}.md`, import.meta.url), 'utf8').matchAll(
      /<!-- (\S+) -->\n([^]*?)(?=<!-- |$)/g,
    ),
    ([, name, text]) => ({ label, name, text }),
  ),
);

for (const [markdown, component, props] of [
  [
    '| a | b |\n|---|--:|\n| 1 | 2 |',
    'table',
    { columns: ['a', { key: 'b', label: 'b', align: 'right' }], rows: [['1', '2']] },
  ],
  [
    '- [x] a\n  - [ ] b',
    'checkbox',
    {
      items: [
        { label: 'a', checked: true },
        { label: 'b', checked: false, depth: 1 },
      ],
    },
  ],
  ['```ts title="a.ts"\nlet a\n```', 'code', { code: 'let a', language: 'ts', filename: 'a.ts' }],
  ['> [!WARNING]\n> Hot', 'alert', { variant: 'warning', title: 'Warning', message: 'Hot' }],
  ['**Important:** Hot', 'alert', { variant: 'warning', title: 'Important', message: 'Hot' }],
  ['**Tip:** Blow', 'alert', { variant: 'tip', title: 'Tip', message: 'Blow' }],
  [
    '- **1969**: Moon\n- **1989**: Web',
    'timeline',
    {
      items: [
        { date: '1969', content: 'Moon' },
        { date: '1989', content: 'Web' },
      ],
    },
  ],
  [
    '- **Sales**: $5k (+2%)\n- **Users**: 40',
    'stats',
    {
      items: [
        { label: 'Sales', value: '$5k', change: '+2%' },
        { label: 'Users', value: '40' },
      ],
    },
  ],
]) {
  test(`${JSON.stringify(markdown)} becomes ${component}, unless that rule is off`, () => {
    const [before, block, after] = enhance(`Before\n\n${markdown}\n\nAfter`);
    assert.deepEqual([before.props.content, after.props.content], ['Before', 'After']);
    assert.deepEqual([block.component, block.props, block.fallback], [component, props, markdown]);
    assert.deepEqual(kindsOf(enhance(markdown, { rules: { [component]: false } })), ['text']);
  });
}

test('no word is lost or invented', () => {
  check(
    fc.property(markdownSoup, (text) => {
      // Think tags and bare JSON are read before this stage, and are no words of the answer.
      const enhancer = createEnhancer({ rules: { outkit: false } });
      enhancer.write(text);
      const blocks = enhancer.blocks('whole');
      assert.deepEqual(
        blocks.flatMap(({ props, fallback }) => wordsOf(fallback ?? props.content)),
        wordsOf(text),
      );
    }),
    1000,
  );
  for (const { text } of labelled)
    assert.deepEqual(
      wordsOf(toMarkdown(enhance(text))).filter((word) => !/^\d+$/.test(word)),
      wordsOf(text).filter((word) => !/^\d+$/.test(word)),
    );
});

test('while it streams, what has been promoted stays what it is, and keeps its identity once finished', () => {
  for (const text of [
    ...labelled.map(({ text }) => text),
    SAMPLES.comparison.moves[0].text,
    SAMPLES.lists.moves[0].text,
  ]) {
    const stream = createStream();
    let before = [];
    for (const char of text) {
      stream.feedText(char);
      before.forEach((block, index) => {
        if (block.component !== 'text') assert.equal(stream.blocks[index]?.component, block.component, text);
        if (index < before.length - 2) assert.equal(stream.blocks[index], block);
      });
      before = stream.blocks;
    }
  }
});

test('list promotion is at least 95% precise on the model-labelled set', (t) => {
  const verdicts = labelled.map((answer) => ({
    ...answer,
    found: kindsOf(enhance(answer.text)).find((kind) => LIST_BLOCKS.includes(kind)),
  }));
  const promoted = verdicts.filter(({ found }) => found);
  const wrong = promoted.filter(({ found, label }) => found !== label).map(({ name, found }) => `${name}: ${found}`);
  const positives = labelled.filter(({ label }) => label !== 'none').length;
  const right = promoted.length - wrong.length;
  t.diagnostic(`${right} of ${promoted.length} promotions are right, and ${right} of ${positives} are found`);
  assert.ok(labelled.length >= 100 && positives * 2 <= labelled.length);
  assert.ok(right / promoted.length >= 0.95, wrong.join('\n'));
  assert.ok(right / positives >= 0.7);
});
