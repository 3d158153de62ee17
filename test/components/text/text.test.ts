import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { defineBlock } from '../../../components/index.js';
import { textBlock } from '../../../src/blocks/definitions/text.js';
import { enhance } from '../../../src/enhance/enhance.js';
import { BlockParser } from '../../../src/markdown/block/parser.js';
import { all, domOf, framesOf, one, renderer, shown } from '../../support/dom.js';
import { check, chunkSizes, cut, markdownSoup } from '../../support/property.js';

const saved = (blocks) => JSON.parse(JSON.stringify(blocks));

/** All the text that any block parser is given while `action` runs. */
async function textParsedDuring(action) {
  const { write } = BlockParser.prototype;
  let parsed = '';
  BlockParser.prototype.write = function (chunk) {
    parsed += chunk;
    write.call(this, chunk);
  };
  try {
    await action();
  } finally {
    BlockParser.prototype.write = write;
  }
  return parsed;
}

async function streamInto(answer, chunks) {
  await framesOf(answer, chunks);
  answer.feedDone();
  await answer.flush();
}

describe('<outkit-text>', () => {
  const prose = 'A paragraph with **bold** words.\n\n- one\n- two\n\nThe end.';

  it('does not parse streamed prose a second time', async () => {
    const answer = await renderer();
    expect(await textParsedDuring(() => streamInto(answer, cut(prose, [3])))).to.equal(prose);
    expect(shown(answer)).to.equal('A paragraph with bold words. one two The end.');
  });

  it('does not parse the prose of the `markdown` property a second time', async () => {
    expect(await textParsedDuring(() => renderer({ markdown: prose }))).to.equal(prose);
  });

  it('parses a saved block once', async () => {
    const blocks = saved(enhance(prose));
    expect(await textParsedDuring(() => renderer({ blocks }))).to.equal(prose);
  });

  it('ends with the same DOM whether it is given nodes or parses for itself', async () => {
    await check(
      fc.asyncProperty(markdownSoup, chunkSizes, async (text, sizes) => {
        const given = await renderer({ streaming: true });
        let markdown = '';
        for (const chunk of cut(text, sizes)) {
          markdown += chunk;
          given.markdown = markdown;
          await given.flush();
        }
        given.streaming = false;
        await given.flush();
        const parsing = await renderer({ blocks: saved(enhance(text)) });
        expect(all(given, 'outkit-text').map(domOf)).to.eql(all(parsing, 'outkit-text').map(domOf));
      }),
      100,
    );
  });

  it('keeps its cursor between two paragraphs', async () => {
    const cursors = await framesOf(await renderer(), ['One', '\n\n', 'Two'], (root) => all(root, '[data-open]').length);
    expect(cursors).to.eql([1, 1, 1]);
  });

  it('shows content that a page assigns after nodes were given', async () => {
    const text = one(await renderer({ markdown: 'First' }), 'outkit-text');
    text.content = '# Second';
    await text.flush();
    expect(shown(one(text, 'h1'))).to.equal('Second');
  });

  it('shows the content of a block that a page has changed in place', async () => {
    const blocks = enhance('First');
    blocks[0].props.content = 'Second';
    expect(shown(await renderer({ blocks }))).to.equal('Second');
  });

  it('takes no nodes from JSON', async () => {
    const parsed = { text: 'Real', nodes: [{ type: 'paragraph', text: 'Forged' }] };
    expect(shown(await renderer({ blocks: [{ c: 'text', p: { content: 'Real', parsed } }] }))).to.equal('Real');
  });

  it('shows what a page’s own definition of `text` makes of the content', async () => {
    defineBlock({
      ...textBlock,
      normalize: (props) => ({ ...textBlock.normalize(props), content: `${props.content}!` }),
    });
    try {
      expect(shown(await renderer({ markdown: 'Hello' }))).to.equal('Hello!');
    } finally {
      defineBlock(textBlock);
    }
  });
});
