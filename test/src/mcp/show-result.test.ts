import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import Ajv from 'ajv';
import fc from 'fast-check';
import { encode } from 'gpt-tokenizer';
import { EXAMPLES } from '../../../demo/gallery-examples.js';
import { OFFERED_BLOCKS } from '../../../src/mcp/block-faults.js';
import { callShow } from '../../../src/mcp/show-result.js';
import { showTool } from '../../../src/mcp/show-tool.js';

const block = (component, props) => ({ component, props });
const textOf = (input) => callShow(input).content[0].text;
const CHECKLIST = block('checkbox', { items: [{ label: 'Pack' }] });
const SERIES = { labels: ['a'], series: [{ name: 'n', data: [1] }] };
const OFFERED_NAMES = OFFERED_BLOCKS.map(({ name }) => name);
const OFFERED_EXAMPLES = EXAMPLES.filter((example) => OFFERED_NAMES.includes(example.block.component));

describe('the result of show', () => {
  it('holds the blocks for the page, and their markdown for the model', () => {
    assert.deepEqual(callShow({ blocks: [CHECKLIST] }), {
      content: [{ type: 'text', text: '- [ ] Pack' }],
      structuredContent: { blocks: [CHECKLIST] },
    });
  });

  const forgiven = {
    'markdown as it is': [{ markdown: '*  Hi' }, '*  Hi'],
    'markdown and blocks, in that order': [{ blocks: [CHECKLIST], markdown: 'Hi' }, 'Hi\n\n- [ ] Pack'],
    'an empty value in the field that is not used': [{ blocks: '', markdown: 'Hi' }, 'Hi'],
    'the list as JSON text': [{ blocks: JSON.stringify([CHECKLIST]) }, '- [ ] Pack'],
    'one block in place of the list': [{ blocks: CHECKLIST, markdown: null }, '- [ ] Pack'],
    'blocks in a fence': [{ markdown: `\`\`\`outkit\n${JSON.stringify(CHECKLIST)}\n\`\`\`` }, '- [ ] Pack'],
    'other names for props': [{ blocks: [block('table', { headers: ['A'], data: [[1]] })] }, '| A |\n| --- |\n| 1 |'],
    'a synonym of a choice': [{ blocks: [block('alert', { variant: 'danger', text: 'Hot' })] }, '> [!ERROR]\n> Hot'],
  };
  for (const [name, [input, markdown]] of Object.entries(forgiven)) {
    it(`takes ${name}`, () => assert.equal(textOf(input), markdown));
  }

  it('takes every example of the gallery', () => {
    const refused = OFFERED_EXAMPLES.map((example) => callShow({ blocks: [example.block] })).filter(
      (each) => each.isError,
    );
    assert.deepEqual(refused, []);
  });

  it('has text for any props, and never throws', () => {
    const keys = fc.constantFrom('items', 'rows', 'columns', 'series', 'data', 'fields', 'type', 'label', 'content');
    const anyBlock = fc.record({ component: fc.constantFrom(...OFFERED_NAMES), props: fc.object({ key: keys }) });
    fc.assert(fc.property(anyBlock, (each) => textOf({ blocks: [each] }).length > 0));
  });
});

describe('an error of show', () => {
  const one = (component, props) => ({ blocks: [block(component, props)] });
  const faults = {
    'no arguments': [undefined, 'Give "blocks"'],
    'an unknown argument': [{ text: 'Hi' }, 'There is no argument "text".'],
    'markdown that is no text': [{ markdown: ['Hi'] }, 'markdown must be text, not a list.'],
    'blocks that are no list': [{ blocks: '[{"component":' }, 'blocks must be a list'],
    'a block that is no object': [{ blocks: [CHECKLIST, 5] }, 'blocks[1] must be {"component":…,"props":{…}}, not 5.'],
    'a block without a name': [{ blocks: [{ props: {} }] }, 'blocks[0].component is missing. Choose from: text, table'],
    'an unknown block': [one('map', {}), 'blocks[0].component cannot be "map". Choose from: text, table'],
    'a block that only a protocol may make': [one('tool', { name: 'pay' }), 'component cannot be "tool"'],
    'a missing prop': [one('code', {}), 'blocks[0].props.code is missing. The props of "code" are {code, language?'],
    'an empty list': [one('stats', { items: [] }), 'blocks[0].props.items is empty.'],
    'a prop of the wrong type': [
      one('table', { columns: ['A'], rows: 'x' }),
      'props.rows must be [[string|number|null]], not "x".',
    ],
    'an unknown choice': [one('chart', { type: 'radar', ...SERIES }), 'props.type must be "bar"|"line"'],
    'a point that is no number': [
      one('chart', { series: [{ data: [1, 'many'] }] }),
      'props.series[0].data[1] must be number',
    ],
    'a value under an unknown name': [
      one('keyvalue', { items: [{ label: 'Size', huge: 'XL' }] }),
      'props.items[0].value is missing. Is "huge" meant to be that?',
    ],
    'an item that would be dropped': [
      one('actions', { items: [{ label: 'Go' }, {}] }),
      'props.items[1].label is missing.',
    ],
    'a block inside another': [
      one('tabs', { items: [{ label: 'A', blocks: [block('map', {})] }] }),
      'blocks[0].props.items[0].blocks[0].component cannot be "map"',
    ],
    'endless nesting': [{ blocks: '['.repeat(5000) + ']'.repeat(5000) }, 'must not nest more than 64 levels'],
  };
  for (const [name, [input, words]] of Object.entries(faults)) {
    it(`names ${name}`, () => {
      const { isError, content } = callShow(input);
      assert.ok(isError && content[0].text.includes(words), content[0].text);
    });
  }

  it('tells of ten faults, and counts the rest', () => {
    const lines = textOf({ blocks: Array(25).fill(block('map', {})) }).split('\n');
    assert.deepEqual(lines.slice(11), ['- And 15 more.']);
  });
});

describe('the definition of show', () => {
  it('has a schema that takes every example', () => {
    const blocks = OFFERED_EXAMPLES.map((example) => example.block);
    assert.ok(new Ajv().validate(showTool.inputSchema, { blocks }));
  });

  it('costs a model under 1,000 tokens', () => {
    const { name, description, inputSchema } = showTool;
    const { length } = encode(JSON.stringify({ name, description, inputSchema }));
    assert.ok(length < 1000, `${length} tokens`);
  });
});
