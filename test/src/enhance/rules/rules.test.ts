import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { enhance } from '../../../../src/enhance/enhance.js';
import { checkedBlocks, checkedLayout, layoutOf } from '../../../support/promotion.js';

const PROS_AND_CONS = '**Pros:**\n- Cheap\n- Quiet\n\n**Cons:**\n- Slow';
const EMAIL = 'Subject: Friday\n\nHi Ana,\n\nCan we meet at ten?\n\nBest,\nJo';
const RECIPE = '### Ingredients\n- 2 eggs\n- 200 g flour\n\n### Method\n1. Whisk.\n2. Fry.';

/** For each rule, answers with the layout that they get. Without a block in it, an answer is a near miss. */
const CASES = {
  alert: [
    ['**Nota:** Guarda una copia.', 'alert'],
    ['**注意：**先备份。', 'alert'],
    ['**Примечание:** Сделайте копию.', 'alert'],
    ['**Remarque :** Gardez une copie.', 'alert'],
    ['**İpucu:** Yedek alın.', 'alert'],
    ['**ملاحظة:** احفظ نسخة.', 'alert'],
    ['⚠️ 주의: 먼저 저장하세요.', 'alert'],
    ['Note: It needs a restart.', 'alert'],
    ['**Warning: this erases the disk.**', 'alert'],
    ['### Hinweis\n- Erst sichern\n- Dann löschen\n\nViel Erfolg.', 'alert text'],
    ['**Note:** Keep these:\n- keys\n- cards\n\nThat is all.', 'alert text'],
    ['**Tip:** Run this:\n\n```sh\nmake\n```\n\nThat is all.', 'alert text'],
    ['**Note:** Two are left.\n- keys\n- cards', 'alert'],
    ['### Note\n- It reads this form:\n```json\n{}\n```', 'text code'],
    ['### 注意点\n次のリスクがあります。\n\n- 罰金\n- 撤去', 'text'],
    ['note: value moved here', 'text'],
    ['The log says:\n\nWarning: disk is full', 'text'],
    ['**Nota:** 8/10, un buen libro.', 'text'],
    ['Note that it needs a restart.', 'text'],
    ['**Important** files go first.', 'text'],
    [`### Note\n${'A long section. '.repeat(50)}`, 'text'],
  ],
  answer: [
    ['1. Which is a fruit?\n\na) Kale\nb) Plum\n\nAnswer: b) Plum', 'text'],
    ['**Verdict:** It works, barely.\n- The fuse is rated for 10 A.\n- The kettle draws 9.', 'alert text'],
    ['**Answer:** These two:\n- Oslo\n- Rome', 'alert'],
    [`**Answer:** 30. ${'It could be read in another way. '.repeat(7)}For example:\n\nTake 15 twice.`, 'alert text'],
    ['So it halves.\n\n**Final answer:** 12 cm', 'text alert'],
    ['Ответ: **42**', 'alert'],
    ['**答え**\n**八個**', 'alert'],
    ['## Final Answer\n\n$$x = 2$$\n\nAsk if you want more.', 'alert text'],
    ['**Conclusion:** Take the train.', 'alert'],
    ['### Conclusion\nWith that, the server runs.', 'text'],
    ['**Conclusion:**\nWith that, the server runs.', 'text'],
    ['**Opening:** Greet them.\n\n**Conclusion:** Thank them.', 'text'],
    ['**Question:** Which is larger?\n\n**Answer:** Mars.', 'text'],
  ],
  prosCons: [
    [`${PROS_AND_CONS}\n\nYou choose.`, 'card text'],
    ['### メリット\n- 安い\n\n### デメリット\n- 遅い', 'card'],
    ['Плюсы:\n- дёшево\n\nМинусы:\n- долго', 'card'],
    ['- **Ventajas:** barato\n- **Desventajas:** lento', 'card'],
    ['**Pros:**\n- Cost: $5\n- Weight: 2 kg\n- Range: 40 km\n\n**Cons:**\n- Slow', 'card'],
    ['**Pros:**\n- Cheap\n\n**Uses:**\n- Travel', 'text'],
    ['### Pros and cons\n- Cheap\n\n### Cons\n- Slow', 'text'],
  ],
  draft: [
    [`Try this.\n\n${EMAIL}\n\nShall I make it warmer?`, 'text card text'],
    ['Sehr geehrte Frau Roth,\n\nich kündige.\n\nMit freundlichen Grüßen\n\nJo Berg\n\nPassen Sie es an.', 'card text'],
    ['件名：会議の件\n\n田中様\n\n明日伺います。\n\n---\n\n以上です。', 'card text'],
    ['Here is a post:\n\n---\n\nWe open on Monday!\n\n#bakery\n\n---\n\nGood luck.', 'text card text'],
    ['A tweet for it:\n\n> We open on Monday!\n\nGood luck.', 'text card text'],
    ['Here is an email:\n\nHi Sam,\n\nCan we meet?\n\nThanks,\nJo\n\nShall I make it warmer?', 'text card text'],
    ['**Asunto:** Viernes\n\nHola Marta:\n\n¿Nos vemos?\n\nUn saludo,\nLuis\n\n¿Algo más?', 'card text'],
    ['**主题：请假**\n\n王经理：\n\n我想请假一天。\n\n此致\n敬礼！\n\n李明\n\n如需修改请告诉我。', 'card text'],
    ['Voici :\n\n> Bonjour Paul,\n>\n> Je serai en retard.\n>\n> Cordialement,\n> Anne', 'text card'],
    ['Dear team,\n\nWe are on time.\n\n### Next\n- Build\n\nBest regards,\nJo', 'card'],
    ['Hi there,\n\nCells divide in two ways.', 'text'],
    ['Subject: Biology\n\nCells divide in two ways.', 'text'],
    ['Dear is an old word for costly.', 'text'],
    ['Here is a post:\n\n---\n\n# Bread\n\nIt rises.\n\n---\n\nMore.', 'text'],
  ],
  recipe: [
    ['**1. Dry ingredients**\n- Heat the oven to 190 °C.\n- Sift 2 cups of flour.', 'text'],
    ['**2. Trockene Zutaten**\n- 200 g Mehl sieben.\n- Mit 1 TL Salz mischen.', 'text'],
    ['### Wet ingredients\n- Add 2 eggs\n- Mix for 3 minutes', 'text'],
    [RECIPE, 'text checkbox text steps'],
    [
      '**材料**\n- 卵 2個\n- 塩 少々\n\n**ソース**\n- 醤油\n\n**作り方**\n1. 混ぜる\n2. 焼く',
      'text checkbox text checkbox text steps',
    ],
    ['### Ingredients of a good team\n- Trust\n- Time', 'text'],
  ],
  timeline: [
    ['- **3. Mai 1990**: Der Laden öffnet\n- **9. Oktober 1994**: Er zieht um', 'timeline'],
    ['- **3 de mayo de 1990**: Abre la tienda\n- **9 de enero de 1994**: Se muda', 'timeline'],
    ['- **3 мая 1990 г.**: Открытие\n- **9 июня 1990 г.**: Переезд', 'timeline'],
    ['- **1990年5月**：開店\n- **1994年1月**：移転', 'timeline'],
    ['- **Día 1**: Museos\n- **Día 2**: Playa', 'timeline'],
    ['- **월요일**: 수영\n- **화요일**: 달리기', 'timeline'],
    ['- Monday: 4 adults, 2 children, 6 in all\n- Tuesday: 3 adults, 5 children, 8 in all', 'text'],
    ['- **Office 2010**: Old menus\n- **Office 2013**: New menus', 'text'],
  ],
  steps: [
    ['**Troubleshooting**\n1. **Reset it**: Hold.\n2. **Check it**: Look.\n3. **Reinstall it**: Last.', 'text'],
    ['Steps you can take:\n1. **Shorter text**: Cut it.\n2. **Parts**: Split it.\n3. **Summary**: Sum it up.', 'text'],
    [
      'The city has taken steps on noise:\n1. **Curfew**: From ten.\n2. **Walls**: By the road.\n3. **Fines**: High.',
      'text',
    ],
    ['**Initial steps:**\n1. **Meeting**: In private.\n2. **Tone**: Kind.\n3. **Feedback**: Exact.', 'text'],
    ['Выполните следующие шаги:\n1. **Откройте**: меню\n2. **Выберите**: файл\n3. **Нажмите**: ОК', 'text steps'],
    ['步骤如下：\n1. **打开**：菜单\n2. **选择**：文件\n3. **保存**：结果', 'text steps'],
    ['Some steps and techniques:\n1. **Listening**: well\n2. **Patience**: much\n3. **Humour**: some', 'text'],
    ['Voici quelques étapes :\n1. **Sommeil**: tôt\n2. **Sport**: souvent\n3. **Repas**: légers', 'text'],
    ['A look at it, step by step:\n1. **Seats**: five\n2. **Names**: four\n3. **Clues**: two', 'text'],
    [
      'Follow these steps:\n1. **Open**: it\n2. **Select**: all\n3. **Paste**: this:\n```\na\n```\n4. **Save**: it',
      'text code text',
    ],
    ['Estos pasos son raros. Hay tres causas:\n1. **Calor**: mucho\n2. **Polvo**: poco\n3. **Edad**: años', 'text'],
  ],
  stats: [['- **売上**：5億円（+12%）\n- **利益**：1億円（+3%）', 'stats']],
  keyvalue: [
    ['- Crew: 50\n- Guides: 30\n- Cooks: 20  \n**Costs**:\n- Food: 15', 'text'],
    [
      '- Oslo: 3 days\n- Rome: 4 days\n- Bern: 1 day\n\nLater:\n\n- Pisa: 2 days\n- Nice: 5 days',
      'keyvalue text keyvalue',
    ],
    ['- **重さ**：2 kg\n- **色**：青\n- **価格**：900円', 'keyvalue'],
    [
      '- **信頼**：毎日少しずつ話して相手を知る\n- **時間**：お互いの予定を合わせて週に1度は会う\n- **感謝**：小さなことでも言葉にして伝える',
      'text',
    ],
  ],
};

for (const [rule, cases] of Object.entries(CASES)) {
  describe(rule, () => {
    for (const [text, layout] of cases) {
      test(`${JSON.stringify(text.slice(0, 70))} is laid out as ${layout}`, () => {
        assert.equal(checkedLayout(text), layout);
      });
    }
    test('turned off, it leaves text', () => {
      assert.equal(layoutOf(enhance(cases[0][0], { rules: { [rule]: false } })), 'text');
    });
  });
}

test('a draft ends with its signature', () => {
  const [card] = checkedBlocks(`${EMAIL}\n\nShall I make it warmer?`);
  assert.deepEqual(card.props.items, [
    { title: 'Subject: Friday', content: 'Hi Ana,\n\nCan we meet at ten?\n\nBest,\nJo', copy: true },
  ]);
});

test('pros and cons each get their tone', () => {
  assert.deepEqual(checkedBlocks(PROS_AND_CONS)[0].props.items, [
    { title: 'Pros', content: '- Cheap\n- Quiet', tone: 'positive' },
    { title: 'Cons', content: '- Slow', tone: 'negative' },
  ]);
});

describe('lists of one shape', () => {
  const FACTS = '- **Weight**: 2 kg\n- **Range**: 40 km\n- **Colour**: Red';
  const PHRASES =
    '- **Weight**: light enough to carry up a flight of stairs with one hand, or so they say\n- **Range**: not yet known';
  const NAMES = '- **Maker**: Acme\n- **Frame**: Steel\n- **Brakes**: Disc';

  test('a list with the labels of a promoted one is promoted too', () => {
    assert.equal(checkedLayout(`## A\n${FACTS}\n\n## B\n${PHRASES}`), 'text keyvalue text keyvalue');
  });

  test('a list with the labels of one that stayed a list stays one', () => {
    assert.equal(checkedLayout(`## B\n${PHRASES}\n\n## A\n${FACTS}`), 'text');
  });

  test('short values under other labels follow the first such list', () => {
    assert.equal(checkedLayout(`## A\n${FACTS}\n\n## B\n${NAMES}`), 'text keyvalue text keyvalue');
  });

  test('short sentences do not follow short values', () => {
    const sentences = '- **Mechanic**: For the brakes.\n- **Insurer**: In case of theft.\n- **Shop**: For a lock.';
    assert.equal(checkedLayout(`## A\n${FACTS}\n\n## B\n${sentences}`), 'text keyvalue text');
  });

  test('a list of another shape is judged by itself', () => {
    const advice = `- **Lock it**: ${'always and everywhere, '.repeat(5)}\n- **Oil it**: often`;
    assert.equal(checkedLayout(`## A\n${advice}\n\n## B\n${FACTS}`), 'text keyvalue');
  });

  test('numbered lists under counted titles follow the first', () => {
    const first = '### Method 1\n1. **Open** - the menu\n2. **Select** - a file\n3. **Save** - it';
    const second = '### Method 2\n1. **Terminal**: start one\n2. **Output**: read it';
    assert.equal(checkedLayout(`${first}\n\n${second}`), 'text steps text steps');
  });
});

describe('a block inside a list', () => {
  const TABLE = '| a | b |\n|---|---|\n| 1 | 2 |';
  const FENCE = '```outkit\n{"component":"alert","props":{"message":"Hot"}}\n```';
  const indent = (text, columns) => text.replace(/^/gm, ' '.repeat(columns));

  test('a table is promoted, and the numbering goes on after it', () => {
    const blocks = checkedBlocks(`1. Look:\n\n${indent(TABLE, 3)}\n\n   With tax.\n1. Order\n1. Pay`);
    assert.deepEqual(
      blocks.map(({ component, props }) => props.content ?? component),
      ['1. Look:', 'table', 'With tax.', '2. Order\n1. Pay'],
    );
  });

  test('what an item holds after a table keeps its indent', () => {
    const blocks = checkedBlocks(`- Look:\n\n${indent(TABLE, 2)}\n\n  With tax.\n\nThat is all.`);
    assert.deepEqual(
      blocks.slice(2).map(({ props }) => props),
      [{ content: 'With tax.', variant: 'indented' }, { content: 'That is all.' }],
    );
  });

  test('a table is promoted at any depth', () => {
    assert.equal(checkedLayout(`- Tea\n  - Prices:\n\n${indent(TABLE, 4)}\n- Cake`), 'text table text');
  });

  test('each `outkit` fence is promoted', () => {
    assert.equal(checkedLayout(`- One\n${indent(FENCE, 2)}\n- Two\n${indent(FENCE, 2)}`), 'text alert text alert');
  });

  test('the rest of the list takes no other look', () => {
    const text = `1. **Step 1**: Look\n\n${indent(TABLE, 3)}\n2. **Step 2**: Order\n3. **Step 3**: Pay`;
    assert.equal(checkedLayout(text), 'text table text');
  });

  test('with its rule off, the list stays whole', () => {
    const text = `- Look:\n\n${indent(TABLE, 2)}\n- Pay`;
    assert.equal(enhance(text, { rules: { table: false } })[0].props.content, text);
  });
});
