import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import * as binding from '../../../components/react/index.js';
import * as core from '../../../src/core/index.js';

const { AIRenderer, useBlockStream } = binding;
const html = (props) => renderToString(createElement(AIRenderer, props));

test('a server renders the tag, its attributes and the placeholder', () => {
  assert.equal(
    html({ id: 'a', className: 'answer', hidden: false, placeholder: 'Wait.', onInteraction() {} }),
    '<outkit-renderer id="a" class="answer"><div slot="placeholder">Wait.</div></outkit-renderer>',
  );
});

test('a server leaves out the placeholder of an answer that has content', () => {
  const block = { c: 'text', p: { content: 'Hello' } };
  for (const content of [{ blocks: [block] }, { spec: block }, { markdown: 'Hello' }])
    assert.equal(html({ ...content, placeholder: 'Wait.' }), '<outkit-renderer></outkit-renderer>');
});

test('the hook is idle on a server', () => {
  function State() {
    const { blocks, design, isStreaming, streamState } = useBlockStream();
    assert.deepEqual([blocks, design, isStreaming], [[], {}, false]);
    return streamState;
  }
  assert.equal(renderToString(createElement(State)), 'idle');
});

test('the parsing utilities are those of the core', () => {
  for (const name of ['parseStreamingBlocks', 'completePartialJson', 'expandWireBlock']) {
    assert.equal(typeof binding[name], 'function');
    assert.equal(binding[name], core[name]);
  }
});
