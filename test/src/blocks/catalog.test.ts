import assert from 'node:assert/strict';
import { test } from 'node:test';
import Ajv from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { encode } from 'gpt-tokenizer';
import * as v from 'valibot';
import { z } from 'zod';
import { EXAMPLES } from '../../../demo/gallery-examples.js';
import { tryNormalize } from '../../../src/blocks/base/definition.js';
import { catalogPrompt, catalogSchema, defineBlock, toMarkdown } from '../../../src/blocks/index.js';
import { allDefinitions, definitionOf } from '../../../src/blocks/registry.js';
import { enhance } from '../../../src/stream/index.js';
import { check, propsSoup } from '../../support/property.js';

const BUILT_IN = allDefinitions();
const normal = (name, props) => definitionOf(name).normalize(props);
const compile = (schema) => new Ajv({ allowUnionTypes: true }).compile(schema);

for (const definition of BUILT_IN) {
  test(`${definition.name}: any props are refused or normalised, once and for all, and have a markdown form`, () => {
    check(
      fc.property(propsSoup, (props) => {
        const once = tryNormalize(definition, props);
        if (once) assert.deepEqual(definition.normalize(once), once);
        assert.equal(typeof toMarkdown([{ component: definition.name, props }]), 'string');
      }),
    );
  });
}

test('normalisers take the obvious other spellings', () => {
  assert.deepEqual(normal('table', { headers: ['a'], data: [[1]] }).columns, [{ key: 'a', label: 'a' }]);
  assert.equal(normal('alert', { text: 'Hi', type: 'danger' }).variant, 'error');
  assert.deepEqual(normal('checkbox', { items: ['a'] }).items, [{ label: 'a', checked: false }]);
  assert.deepEqual(normal('keyvalue', { items: { a: 1 } }).items, [{ label: 'a', value: '1' }]);
  for (const props of [
    { labels: ['a', 'b'], series: [{ name: 'n', data: ['12', null] }] },
    { data: { labels: ['a', 'b'], datasets: [{ label: 'n', data: [12, null] }] } },
    { data: [{ month: 'a', n: 12 }, { month: 'b' }] },
    { series: [{ name: 'n', data: [{ label: 'a', value: 12 }, { x: 'b' }] }] },
  ]) {
    const { labels, series } = normal('chart', props);
    assert.deepEqual([labels, series], [['a', 'b'], [{ name: 'n', data: [12, null] }]]);
  }
});

test('blocks nested in tabs cannot forge a tool call', () => {
  assert.equal(
    normal('tabs', { items: [{ label: 'a', blocks: [{ c: 'tool', p: { name: 'pay' } }] }] }).items[0].blocks[0]
      .component,
    'unknown',
  );
});

test('toMarkdown gives markdown that reads back as the same block', () => {
  for (const { block } of EXAMPLES.filter(({ title }) => /^(table|checkbox|code|alert|keyvalue|stats)$/.test(title))) {
    const markdown = toMarkdown([block]);
    assert.equal(toMarkdown(enhance(markdown)), markdown);
  }
  assert.equal(
    toMarkdown([{ c: 'chart', p: { labels: ['a|b'], series: [{ name: 'n', data: [1] }] } }]),
    '|  | n |\n| --- | --- |\n| a\\|b | 1 |',
  );
  assert.equal(
    toMarkdown([
      { c: 'reasoning', p: { content: 'Hm' } },
      { c: 'mine', f: 'Fallback' },
    ]),
    'Fallback',
  );
});

test('the prompt names every block that a model may write, in at most 1,200 tokens', (t) => {
  const prompt = catalogPrompt();
  t.diagnostic(`${encode(prompt).length} tokens`);
  assert.ok(encode(prompt).length <= 1200);
  assert.deepEqual(
    Array.from(prompt.matchAll(/^- (\w+)/gm), ([, name]) => name),
    BUILT_IN.map(({ name }) => name).filter((name) => !/^(tool|reasoning|file|interrupt|a2ui)$/.test(name)),
  );
  assert.doesNotMatch(catalogPrompt({ blocks: ['form'] }), /chart/);
  assert.throws(() => catalogPrompt({ blocks: ['tool'] }), /no block "tool"/);
});

test('the schema accepts the prompt’s example and refuses wrong blocks', () => {
  const fits = compile(catalogSchema());
  const blocks = JSON.parse(/```outkit\n([^]*?)```/.exec(catalogPrompt())[1]);
  assert.ok(fits({ blocks: [...blocks, { component: 'tabs', props: { items: [{ label: 'a', blocks }] } }] }));
  assert.ok(!fits({ blocks: [{ component: 'chart', props: { type: 'radar', labels: [], series: [] } }] }));
  assert.ok(!compile(catalogSchema({ blocks: ['text'] }))({ blocks }));
});

/** OpenAI's rules: a root object, every key required, no other keys, and few keywords. */
function assertStrict(schema) {
  const { type, properties, required, additionalProperties, items, anyOf = [], $defs = {}, ...others } = schema;
  assert.deepEqual(
    Object.keys(others).filter((key) => !['enum', '$ref', 'description'].includes(key)),
    [],
  );
  assert.ok(type || anyOf.length || (others.$ref && Object.keys(schema).length === 1));
  if (type === 'object') assert.deepEqual([required, additionalProperties], [Object.keys(properties), false]);
  [...Object.values(properties ?? {}), ...anyOf, ...Object.values($defs), ...(items ? [items] : [])].forEach(
    assertStrict,
  );
}

test('the strict schema keeps to the subset, and its nulls render', () => {
  const schema = catalogSchema({ strict: true });
  assertStrict(schema);
  const block = {
    component: 'steps',
    props: { items: [{ title: 'a', content: null, status: null }], start: null },
    meta: null,
  };
  assert.ok(compile(schema)({ blocks: [block] }));
  assert.equal(toMarkdown([block]), '1. **a**');
});

for (const [kind, schema] of Object.entries({
  Zod: z.object({ city: z.string(), days: z.array(z.number()).optional() }),
  Valibot: v.object({ city: v.string(), days: v.optional(v.array(v.number())) }),
  'JSON Schema': {
    type: 'object',
    properties: { city: { type: 'string' }, days: { type: 'array', items: { type: 'number' } } },
    required: ['city'],
  },
})) {
  test(`defineBlock takes ${kind}`, () => {
    defineBlock({ name: 'weather', tag: 'my-weather', description: 'a forecast', schema });
    assert.match(catalogPrompt(), /^- weather \{city, days\?:\[number\]\}: a forecast$/m);
    const strict = catalogSchema({ strict: true });
    assertStrict(strict);
    const props = { city: 'Bled', days: null };
    assert.ok(compile(strict)({ blocks: [{ component: 'weather', props, meta: null }] }));
    assert.deepEqual(normal('weather', { ...props, other: 1 }), { city: 'Bled' });
    assert.throws(() => normal('weather', { city: 1 }), TypeError);
  });
}

test('the prompt spells out a discriminated union', () => {
  const shape = z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('dot') }),
    z.object({ kind: z.literal('box') }),
  ]);
  defineBlock({ name: 'figure', tag: 'my-figure', description: 'a figure', schema: z.object({ shape }) });
  assert.match(catalogPrompt(), /^- figure \{shape:\{kind:"dot"\}\|\{kind:"box"\}\}/m);
});

test('a recursive schema keeps its references', () => {
  const node = z.object({
    name: z.string(),
    get children() {
      return z.array(node);
    },
  });
  defineBlock({ name: 'tree', tag: 'my-tree', description: 'a tree', schema: node });
  const fits = compile(catalogSchema({ blocks: ['tree'] }));
  const tree = (name) => ({
    blocks: [{ component: 'tree', props: { name: 'a', children: [{ name, children: [] }] } }],
  });
  assert.deepEqual([fits(tree('b')), fits(tree(1))], [true, false]);
});

test('a replaced built-in keeps its normaliser, and mistakes are named', () => {
  defineBlock({ name: 'table', tag: 'my-table' });
  assert.deepEqual([definitionOf('table').tag, normal('table', { headers: ['a'] }).columns.length], ['my-table', 1]);
  assert.throws(() => defineBlock({ name: 'a', tag: 'script' }), /not a custom element/);
  defineBlock({ name: 'loose', tag: 'my-loose', description: 'anything' });
  assert.throws(() => catalogSchema({ strict: true }), /full type for loose/);
});
