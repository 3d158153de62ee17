import assert from 'node:assert/strict';
import { test } from 'node:test';
import { enhance } from '../../../../src/enhance/enhance.js';
import { createEnhancer } from '../../../../src/enhance/enhancer.js';
import { checkedBlocks, checkedLayout, layoutOf } from '../../../support/promotion.js';

const LINKS = '1. [Tides](https://example.com/tides)\n2. [Winds](https://example.com/winds)';
const itemsOf = (text) => checkedBlocks(text).at(-1).props.items;

for (const title of [
  ...['## References', '**Quellen:**', '### Fuentes', '**Références :**', 'Fonti:', '## 7. Referências', 'Źródła'],
  ...[
    '📚 **Kaynaklar**',
    '**Tài liệu tham khảo**',
    '## Источники',
    '**المراجع:**',
    '参考资料：',
    '## 出典',
    '### 참고 문헌',
  ],
]) {
  test(`a list under ${title} becomes sources`, () => {
    assert.equal(checkedLayout(`It is calm.\n\n${title}\n${LINKS}`), 'text sources');
  });
}

for (const [name, text, layout] of [
  ['closing remarks may follow', `## Sources\n${LINKS}\n\n---\n\nAsk for more.`, 'sources text'],
  ['of two lists only the last is taken', `## Sources\n${LINKS}\n\nSources:\n[1] Almanac`, 'text sources'],
  ['the list ends the steps before it', `## Step 1: Look\n\nUp.\n\n### Sources\n${LINKS}`, 'steps(text) sources'],
  [
    'labelled addresses are no facts',
    'Sources:\n- A: https://a.test/1\n- B: https://b.test/2\n- C: https://c.test/3\n\nEnjoy.',
    'sources text',
  ],
  ['bare names count if the text cites one', 'Calm [1].\n\nSources:\n1. Almanac\n2. Harbour office', 'text sources'],
  ['the sources of a vitamin stay a list', '**Sources:**\n- Salmon\n- Eggs', 'text'],
  ['a list in the middle stays', `## Sources\n${LINKS}\n\n## Outlook\n\nRain.`, 'text'],
  ['a list that a step follows at once stays', '## Step 1\nSources:\n[1] Atlas\n**Step 1:** Go', 'steps text steps'],
  ['numbers that skip stay as written', 'Sources:\n[1] Almanac\n[3] Atlas', 'text'],
  ['an entry with two links stays', 'Sources:\n- https://a.test and https://b.test', 'text'],
  ['an entry with a list of its own stays', 'Sources:\n- Atlas, 1999\n  - page 4', 'text'],
]) {
  test(name, () => assert.equal(checkedLayout(text), layout));
}

test('the block keeps its heading and the level', () => {
  const { heading, level } = checkedBlocks(`### **Quellen**\n${LINKS}`)[0].props;
  assert.deepEqual({ heading, level }, { heading: 'Quellen', level: 3 });
});

for (const [entry, source] of [
  ['- [Tides](https://a.test) - a *yearly* table', { title: 'Tides - a yearly table', url: 'https://a.test' }],
  ['- Tides: https://a.test', { title: 'Tides', url: 'https://a.test' }],
  ['- Tides (https://a.test).', { title: 'Tides.', url: 'https://a.test' }],
  ['- <https://a.test>', { title: '', url: 'https://a.test' }],
  ['- Harbour Office (2019). *Tides*.', { title: 'Harbour Office (2019). Tides.', url: '' }],
  ['[1] https://a.test - Tides', { title: 'Tides', url: 'https://a.test' }],
  ['【1】潮汐表', { title: '潮汐表', url: '' }],
  ['\n[1]: https://a.test "Tides"', { title: 'Tides', url: 'https://a.test' }],
]) {
  test(`${JSON.stringify(entry)} keeps its words and its address`, () => {
    assert.deepEqual(itemsOf(`Sources:\n${entry}`), [source]);
  });
}

test('an answer that was cut off keeps its list as text', () => {
  const enhancer = createEnhancer();
  enhancer.write(`Sources:\n${LINKS}`);
  assert.equal(layoutOf(enhancer.blocks('cut')), 'text');
});

test('turned off, the rule leaves text', () => {
  assert.equal(layoutOf(enhance(`Sources:\n${LINKS}`, { rules: { sources: false } })), 'text');
});
