import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { toMarkdown } from '../../../src/blocks/index.js';
import { enhance } from '../../../src/enhance/enhance.js';
import { createEnhancer } from '../../../src/enhance/enhancer.js';
import { checkedBlocks, checkedLayout, layoutOf } from '../../support/promotion.js';
import { check, chunkSizes, cut } from '../../support/property.js';

const STEPS = '### Step 1: Fetch\n\nRun this:\n\n```sh\nmake\n```\n\n### Step 2: Start\n\nWait a minute.';
const PLAN = '## Day 1: Rome\n\nWalk.\n\n## Day 2: Pisa\n\nClimb.';

for (const [text, layout] of [
  [`First.\n\n${STEPS}\n\n### Why\n\nBecause.`, 'text steps(text code text) text'],
  [
    '**Schritt 1: Laden**\nLos.\n\n**Schritt 2:** Starten\n\nFertig.\n\n**Zusammenfassung:**\n\nGut.',
    'steps(text text) text',
  ],
  ['### 第一步：安装\n\n下载。\n\n---\n\n### 第二步：运行\n\n启动。\n\n---\n\n完成。', 'steps(text text) text'],
  ['## 🚀 1단계. 설치\r\n\r\n받으세요.\r\n\r\n## 2단계. 실행\r\n\r\n여세요.', 'steps(text text)'],
  ['Step 1: Halve it.\nStep 2: Add one.\nThat gives 7.\n\n**Answer:** 7', 'steps(text text) alert'],
  ['## Step 1: Mix\n\n### Step 1.1: Sift\n\nSlowly.\n\n## Step 2: Bake\n\nHot.', 'steps(text text)'],
  ['## Step 1: Mix\n\nWell.\n\n## Aside\n\nHm.\n\n## Step 2: Bake\n\nHot.', 'steps(text) text steps(text)'],
  [PLAN, 'timeline(text text)'],
  ['**Jour 1 – Lyon**\n\n**Matin**\n\n- Marché\n\n**Jour 2 – Nice**\n\n- Plage', 'timeline(text text)'],
  ['### Понедельник\n\nБег.\n\n### Вторник\n\nОтдых.', 'timeline(text text)'],
  [`${PLAN}\n\nEnjoy the trip!\n\n**Tip:** Book early.`, 'timeline(text text) text alert'],
  ['## Day 1\n\nWalk.\n\nEat.\n\n## Day 2\n\nClimb.\n\nRest.', 'timeline(text text)'],
  [`${PLAN}\n\nTake this:\n\nA hat.`, 'timeline(text text)'],
  [`${PLAN}\n\nIt is steep.\n\n## Costs\n\nLow.`, 'timeline(text text) text'],
  ['**Step 1: Mix**\n\nWell.\n\n**Step 2: Bake**\n\nHot.\n\n**Variations:**\n\n- Nuts', 'steps(text text) text'],
  ['**Step 1: Mix**\n\n**Dry**\n\nFlour.\n\n**Step 2: Bake**\n\nHot.\n\n**Check:**\n\nBrown.', 'steps(text text)'],
  [
    'Step 1: Sort them.\nStep 2: Halve them.\n\nIn code:\n\ndef f(a):\n    # Step 1: sort\n    a.sort()',
    'steps(text text) text',
  ],
  ['Step 1. Fit\n\n  m <- lm(y)\n  # Look at it\n  plot(m)\n\nStep 2. Test\n\n  anova(m)', 'steps(text text)'],
  ['### الخطوة الأولى: التثبيت\n\nحمّل.\n\n### الخطوة الثانية: التشغيل\n\nافتح.', 'steps(text text)'],
  ['**Day One: Rome**\n\nWalk.\n\n**Day Two: Pisa**\n\nClimb.', 'timeline(text text)'],
  [
    '**Step 1: Sit**\n\nRest.\n\n**Step 2: Write**\n\n**She picks up the pen.**\n\nGo on.\n\n**Step 3: Read**\n\nAloud.',
    'steps(text text text)',
  ],
  [
    '## Step 1: Get\n\nNow.\n\n## Step 2: Run\n\n```sh\ngo KEY\n```\n\nReplace `KEY` with yours.',
    'steps(text code text)',
  ],
  ['## Day tension\n\nIt rose.', 'text'],
  ['**Step 1** is the hardest.', 'text'],
  ['## Day 1 retention\n\nIt fell.', 'text'],
  ['## Step 4: Why it fails\n\nA typo.', 'text'],
  ['Monday: we met.', 'text'],
]) {
  test(`${JSON.stringify(text.slice(0, 70))} is laid out as ${layout}`, () =>
    assert.equal(checkedLayout(text), layout));
}

test('headed steps give their markdown back', () => assert.equal(toMarkdown(checkedBlocks(STEPS)), STEPS));
test('a plan gives its markdown back', () => assert.equal(toMarkdown(checkedBlocks(PLAN)), PLAN));

test('each kind of section can be turned off', () => {
  assert.equal(layoutOf(enhance(STEPS, { rules: { stepSections: false } })), 'text code text');
  assert.equal(layoutOf(enhance(PLAN, { rules: { plan: false } })), 'text');
});

test('a finished step and a finished block in the open step keep their identity', () => {
  const enhancer = createEnhancer();
  enhancer.write(`${STEPS}\n\n\`\`\`sh\nrun\n\`\`\`\n\nThen`);
  const [first, open] = enhancer.blocks('open')[0].props.items;
  enhancer.write(' rest');
  const { items } = enhancer.blocks('open')[0].props;
  assert.equal(items[0], first);
  assert.equal(items[1].blocks[1], open.blocks[1]);
});

const LINES = [
  ...['### Step 1: A', '### Step 2: B', '**Step 1:** c', '**Step 2**', 'Step 3: d', '## Day 1', '## Day 2 - e', '---'],
  ...['**Pros:**', '**Cons:**', '- f', '- **G**: 1 kg', '1. h', '  | i | j |\n  |---|---|', '```', '> k', '## L'],
  ...[
    'Dear M,',
    'Subject: n',
    'Best,',
    'Here is a post:',
    '**Note:**',
    'Note: o:',
    '### Answer',
    'p q.',
    'Sources:',
    '[1] r',
    '',
    '',
    '',
  ],
];

test('any mix of shapes keeps its words in order, however it is cut', () => {
  const wordsOf = (text) => text.match(/\p{L}+/gu) ?? [];
  check(
    fc.property(fc.array(fc.constantFrom(...LINES), { maxLength: 24, size: 'max' }), chunkSizes, (lines, sizes) => {
      const text = lines.join('\n');
      const enhancer = createEnhancer();
      for (const chunk of cut(text, sizes)) {
        enhancer.write(chunk);
        enhancer.blocks('open');
      }
      const blocks = enhancer.blocks('whole');
      assert.deepEqual(blocks, enhance(text));
      assert.deepEqual(
        blocks.flatMap(({ props, fallback }) => wordsOf(fallback ?? props.content)),
        wordsOf(text),
      );
    }),
    1000,
  );
});
