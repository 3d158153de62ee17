import { BlockParser } from '../../src/markdown/block/parser.js';
import { parseInline } from '../../src/markdown/inline/parser.js';
import { outline } from './outline.js';

/** The references of an answer with three sources. */
export const THREE_SOURCES = { link: (label) => (/^[123]$/.test(label) ? { href: `/${label}` } : undefined) };

function outlineBlocks(nodes, references, ending) {
  const outlineBlock = (node) => {
    const ownEnding = node === nodes.at(-1) ? ending : 'whole';
    const inline = (text) => outline(parseInline(text.trimEnd(), references, ownEnding).nodes);
    if (node.type === 'paragraph') return inline(node.text);
    if (node.type === 'code' && node.info === 'math')
      return ownEnding === 'open' && node.open ? '' : `display{${node.code}}`;
    if (node.type === 'code') return `code:${node.info ?? ''}{${node.code}}`;
    if (node.type === 'table') return `table{${[node.header, ...node.rows].map((row) => row.map(inline)).join('; ')}}`;
    const inside = node.children ? outlineBlocks(node.children, references, ownEnding) : inline(node.text ?? '');
    return `${node.type}${node.start ?? node.level ?? ''}{${inside}}`;
  };
  return nodes.map(outlineBlock).join(' + ');
}

/** Markdown in a short notation, such as `heading1{a} + list{item{strong(b)}}`. A paragraph is its text alone. */
export function outlineOf(text, references = {}, ending = 'whole') {
  const parser = new BlockParser();
  parser.write(text);
  return outlineBlocks(parser.snapshot(ending), references, ending);
}

/** Streams one character at a time, and gives the outline after each and at the end. */
export function streamOutlines(text, references = {}) {
  const parser = new BlockParser();
  const frames = [...text].map((character) => {
    parser.write(character);
    return outlineBlocks(parser.snapshot('open'), references, 'open');
  });
  return { frames, last: outlineBlocks(parser.snapshot('whole'), references, 'whole') };
}
