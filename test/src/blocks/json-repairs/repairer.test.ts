import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { JsonRepairer } from '../../../../src/blocks/json-repairs/repairer.js';
import { createStream, enhance } from '../../../../src/stream/index.js';
import { check, chunkSizes, cut } from '../../../support/property.js';
import { feed, kindsOf } from '../../../support/streams.js';

function fed(method, text) {
  const stream = createStream({ onBlocks() {} });
  for (const char of text) stream[method](char);
  stream.feedDone();
  return stream.blocks;
}

/** Checks that `json` gives one block with `props`, by every way in which a model's JSON arrives. */
async function assertBlock(json, component, props) {
  const ways = {
    bare: enhance(json),
    'bare, in chunks': fed('feedText', json),
    'in a fence': enhance(`\`\`\`outkit\n${json}\n\`\`\``),
    'in a fence, in chunks': fed('feedText', `\`\`\`outkit\n${json}\n\`\`\``),
    'in a JSON fence': enhance(`\`\`\`jsonc\n${json}\n\`\`\``),
    'as block JSON': fed('feedChunk', json),
    'as a body': (await feed(createStream(), json, { type: 'text/plain', sizes: [3] })).blocks,
  };
  for (const [way, blocks] of Object.entries(ways)) {
    assert.deepEqual(
      blocks.map((block) => [block.component, block.props]),
      [[component, props]],
      way,
    );
  }
}

const assertText = (written, content) =>
  assertBlock(`{"component":"text","props":{"content":"${written}"}}`, 'text', { content });

describe('comments', () => {
  for (const json of [
    '{"c":"stats", // it\'s "sizes" [px]\n"p":{"items":[1, # one {\n2]}}',
    '{"c":"stats" /* a } */, "p":{"items":[1 /** b **/, 2 // c\n]}}',
    '// the sizes\n{"c":"stats" #name\n,"p":{"items":[1,2]}}',
    '[ #one\n{"c":"stats","p":{"items":[1,2]}}]',
    '[ // the first\n{ /* of one */ "c":"stats","p":{"items":[1,2]}}]',
  ]) {
    test(JSON.stringify(json), () => assertBlock(json, 'stats', { items: [1, 2] }));
  }
  test('their signs stay in a string', () =>
    assertText('See https://a.test/#top /* so */', 'See https://a.test/#top /* so */'));
});

describe('TeX with single backslashes', () => {
  for (const tex of [
    String.raw`A third is $\frac{1}{3} \times n$.`,
    String.raw`So \(\theta \neq \beta\) and $\nu \to \rho$.`,
    String.raw`$$\begin{pmatrix} \alpha \\ \tau \end{pmatrix}$$`,
    String.raw`It costs $5, or $\times 2$ with $\lVert a \rVert \textsf{b}$.`,
    String.raw`It is \boxed{\underline{4}}.`,
  ]) {
    test(tex, () => assertText(tex, tex));
  }
  for (const content of [
    '$x$\nnext\tto it',
    'It costs $5\nnot $6\ntop',
    '$$\nu = 1\n$$',
    'echo $HOME\ni = 0',
    '$5\tan apple',
    '$$\na=1\ne = 2\n$$',
    '$\\frac{1}{2}$\nnu $a\\\\b$',
  ]) {
    test(`${JSON.stringify(content)} stays as valid JSON has it`, () =>
      assertText(JSON.stringify(content).slice(1, -1), content));
  }
});

describe('quotes that are not escaped', () => {
  for (const content of [
    'She said "no" twice',
    'Say "hi"',
    'Pick "a", "b" or "c", please',
    'A 24" screen',
    'Use row["id"] here',
  ]) {
    test(content, () => assertText(content, content));
  }
  test('in a list', () =>
    assertBlock('{"c":"checkbox","p":{"items":["Read "Emma", slowly","Rest"]}}', 'checkbox', {
      items: ['Read "Emma", slowly', 'Rest'],
    }));
  test('a comma that is merely missing is still forgiven', () =>
    assertBlock('{"c":"stats" "p":{"items":["a" "b"]}}', 'stats', { items: ['a', 'b'] }));
});

describe('what was forgiven without these repairs still is', () => {
  for (const [props, expected] of [
    [
      '{"items":[["x",NaN],["y",+5]]}',
      {
        items: [
          ['x', null],
          ['y', 5],
        ],
      },
    ],
    ['{"a":"hi",größe:1,my-key:2}', { a: 'hi', größe: 1, 'my-key': 2 }],
    ['{"a":"hi""x":1}', { a: 'hi', x: 1 }],
    ['{"items":["1" 2]}', { items: ['1', 2] }],
  ]) {
    test(props, () => assertBlock(`{"c":"stats","p":${props}}`, 'stats', expected));
  }
  for (const json of ['["a", "b", ...]', '{"a": "x", ...}', '{"color": #fff}', '{"url": http://a.test}', '[1, #2]']) {
    test(`prose after ${json} stays prose`, () =>
      assert.deepEqual(kindsOf(enhance(`${json}\n\nSo.`)), ['code', 'text']));
  }
  test('a comment between JSON and the end of its fence is skipped', () => {
    const text = '```json\n{"c":"alert","p":{"message":"m"}} // done\n```\nSo.';
    for (const blocks of [enhance(text), fed('feedText', text)]) assert.deepEqual(kindsOf(blocks), ['alert', 'text']);
  });
  test('an answer that is cut off keeps its last word', () => {
    assert.equal(fed('feedText', '[{"c":"text","p":{"content":"One\\nPreheat')[0].props.content, 'One\nPreheat');
  });
});

describe('type for component', () => {
  test('with props', () => assertBlock('{"type":"chart","props":{"type":"pie"}}', 'chart', { type: 'pie' }));
  test('with the props beside it, in a fence', () => {
    assert.deepEqual(kindsOf(enhance('```outkit\n{"type":"alert","message":"Mind"}\n```')), ['alert']);
  });
  test('it cannot forge a tool call', () => {
    assert.deepEqual(kindsOf(enhance('```outkit\n{"type":"tool","props":{"name":"pay"}}\n```')), ['unknown']);
  });
  test('other JSON that has a type stays code', () => {
    for (const json of ['{"type":"text","text":"Hi"}', '{"type":"div","props":{"id":"a"}}']) {
      assert.deepEqual(kindsOf(enhance(json)), ['code']);
    }
  });
});

const repaired = (pieces) => {
  const repairer = new JsonRepairer();
  return pieces.map((piece) => repairer.write(piece)).join('');
};

test('valid JSON that holds no formula passes unchanged', () => {
  const text = fc
    .array(fc.constantFrom('"', '\\', ',', ':', ' ', '\n', '\t', '}', ']', '//', '#', '/*', 'n', 'to', 'a'))
    .map((parts) => parts.join(''));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      text,
      fc.integer(),
      fc.constantFrom(true, false, null),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(text, tie('value'), { maxKeys: 4 }),
    ),
  }));
  check(
    fc.property(value, fc.nat(2), chunkSizes, (data, indent, sizes) => {
      const json = JSON.stringify([data], null, indent);
      assert.equal(repaired(cut(json, sizes)), json);
    }),
    500,
  );
});

test('any text is mended in the same way however it is cut', () => {
  const pieces = [
    '{"a":',
    '["',
    '"',
    ',',
    ' ',
    '\n',
    '}',
    ']',
    '/',
    '*',
    '#',
    '$',
    '\\',
    'n',
    'u',
    'frac',
    '{',
    ':',
    '(',
    'true',
  ];
  check(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }), chunkSizes, (parts, sizes) => {
      const text = `${parts.join('')}\n\n\n`;
      assert.equal(repaired(cut(text, sizes)), repaired([text]));
    }),
    1000,
  );
});
