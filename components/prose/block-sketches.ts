import { codeBlock } from '../../src/blocks/definitions/code.js';
import { directionOf } from '../../src/markdown/direction.js';
import { parseFenceInfo } from '../../src/markdown/fence-info.js';
import { InlineStream } from '../../src/markdown/inline/stream.js';
import type {
  BlockNode,
  Code,
  Container,
  Disclosure,
  Ending,
  Footnote,
  Item,
  List,
  Table,
} from '../../src/markdown/nodes.js';
import { GROUP_SIZES, GroupSketches } from '../base/dom/groups.js';
import { sketch, type Sketch, type SketchElement } from '../base/dom/patch.js';
import { entryOf, FENCE_TAG, fenceTarget } from '../base/page-views.js';
import type { MarkdownEnvironment } from '../base/markdown-controller.js';
import { inlineSketch, inlineSketches, nestedSketch } from './inline-sketches.js';

/** About a screenful. */
const LONG_LIST_ITEMS = 30;

/** `data-long` marks a long list that is still arriving. */
function listSketch({ start, loose, source }: List, items: Sketch[], ending: Ending): SketchElement {
  const attributes = {
    start: start === 1 ? undefined : start?.toString(),
    class: loose ? 'loose' : 'tight',
    dir: directionOf(source, ending),
    'data-long': ending === 'open' && items.length > LONG_LIST_ITEMS ? '' : undefined,
  };
  return sketch(start === undefined ? 'ul' : 'ol', attributes, items);
}

function itemSketch({ checked }: Item, children: Sketch[]): SketchElement {
  if (checked === undefined) return sketch('li', undefined, children);
  const box = sketch('input', { type: 'checkbox', disabled: '', checked: checked ? '' : undefined });
  const label = sketch('label', undefined, [box, ...children.slice(0, 1)]);
  return sketch('li', { class: 'task' }, [label, ...children.slice(1)]);
}

function footnoteSketch({ label }: Footnote, children: Sketch[], environment: MarkdownEnvironment): SketchElement {
  const number = sketch('span', undefined, [environment.note(label)?.number ?? label]);
  const attributes = { class: 'footnote', role: 'note', tabindex: '-1', 'data-label': label };
  return sketch('div', attributes, [number, sketch('div', undefined, children)]);
}

function codeSketch({ code, info = '', open }: Code, ending: Ending, environment: MarkdownEnvironment): Sketch {
  const streaming = ending === 'open' && open === true;
  const { language = '', filename = '' } = parseFenceInfo(info);
  const props = { code, language, filename, streaming };
  const { fences, views } = environment.context;
  const isPagesOwn = fenceTarget(fences, language) || (info !== 'math' && entryOf(views, codeBlock.name));
  if (isPagesOwn) return nestedSketch(FENCE_TAG, environment, props, code);
  // Half a formula cannot be typeset.
  if (info === 'math')
    return streaming ? '' : nestedSketch('outkit-math', environment, { tex: code, display: true }, code);
  return nestedSketch('outkit-code', environment, props, code);
}

/** Only top-level nodes get this, because `dir="auto"` ignores the children that have a direction of their own. */
function withOwnDirection(made: Sketch): Sketch {
  return typeof made === 'string'
    ? made
    : { ...made, attributes: { ...made.attributes, dir: made.attributes?.dir ?? 'auto' } };
}

/**
 * Describes the DOM of markdown nodes. A finished node that kept its identity gets the same sketch again.
 * A text's ending passes down to its last node, and to the last child of that. All others are whole.
 */
export class BlockSketches {
  private readonly known = new WeakMap<object, Sketch>();
  private readonly groups = new GroupSketches<BlockNode>('div', GROUP_SIZES.markdownNodes);
  private readonly unfinishedText: InlineStream;

  constructor(readonly environment: MarkdownEnvironment) {
    this.unfinishedText = new InlineStream(environment);
  }

  describeDocument(nodes: readonly BlockNode[], ending: Ending): Sketch[] {
    const unfinished = ending === 'whole' ? undefined : nodes.at(-1);
    const describeTopLevel = (node: BlockNode): Sketch =>
      node === unfinished
        ? withOwnDirection(this.describe(node, ending))
        : this.remember(node, () => withOwnDirection(this.describe(node, 'whole')));
    return this.groups.sketchesOf(nodes, (members) => members.map(describeTopLevel));
  }

  private remember(key: object, make: () => Sketch): Sketch {
    let made = this.known.get(key);
    if (made === undefined) {
      made = make();
      this.known.set(key, made);
    }
    return made;
  }

  private describe(node: BlockNode, ending: Ending): Sketch {
    switch (node.type) {
      case 'paragraph':
        return this.textSketch('p', node.text, ending);
      case 'heading':
        return this.textSketch(`h${node.level}`, node.text, ending);
      case 'rule':
        return sketch('hr');
      case 'quote':
        return sketch('blockquote', { dir: directionOf(node.source, ending) }, this.childSketches(node, ending));
      case 'list':
        return listSketch(node, this.childSketches(node, ending), ending);
      case 'details':
        return this.detailsSketch(node, ending);
      case 'summary':
        return this.summarySketch(node, ending);
      case 'item':
        return itemSketch(node, this.childSketches(node, ending));
      case 'footnote':
        return footnoteSketch(node, this.childSketches(node, ending), this.environment);
      case 'code':
        return codeSketch(node, ending, this.environment);
      case 'table':
        return this.tableSketch(node, ending);
      case 'definition':
        return '';
    }
  }

  private childSketches({ children }: Container, ending: Ending): Sketch[] {
    const unfinished = ending === 'whole' ? undefined : children.at(-1);
    return children.map((child) =>
      child === unfinished ? this.describe(child, ending) : this.remember(child, () => this.describe(child, 'whole')),
    );
  }

  /** The attribute `open` is the same in every sketch of a node, so a later chunk never undoes the reader's click. */
  private detailsSketch(node: Disclosure, ending: Ending): Sketch {
    // Until its summary comes, the browser would show a word of its own there.
    if (ending === 'open' && node.children.length === 0) return '';
    const attributes = { open: node.startsExpanded ? '' : undefined, dir: directionOf(node.source, ending) };
    return sketch('details', attributes, this.childSketches(node, ending));
  }

  /** A summary is one line, so its paragraphs and headings give only their text. */
  private summarySketch(node: Disclosure, ending: Ending): SketchElement {
    const texts = node.children.map((child) => ('text' in child ? child.text : child.source));
    return sketch(
      'summary',
      undefined,
      inlineSketches(texts.join(' '), this.environment, node.open ? ending : 'whole'),
    );
  }

  /** `data-open` marks where the cursor is drawn. */
  private textSketch(tag: string, text: string, ending: Ending): SketchElement {
    const dir = directionOf(text, ending);
    if (ending === 'whole') return sketch(tag, { dir }, inlineSketches(text.trimEnd(), this.environment));
    const children = this.unfinishedText
      .parse(text, ending)
      .map((node) =>
        typeof node === 'string' ? node : this.remember(node, () => inlineSketch(node, this.environment)),
      );
    return sketch(tag, { dir, 'data-open': ending === 'open' ? '' : undefined }, children);
  }

  /** A plain table, for one that is not promoted: inside a list or a quote, or with the rule turned off. */
  private tableSketch({ header, align, rows }: Table, ending: Ending): SketchElement {
    const rowSketch = (tag: string, cells: string[], rowEnding: Ending): SketchElement => {
      const cellSketches = cells.map((cell, column) =>
        sketch(tag, { class: align[column] }, inlineSketches(cell, this.environment, rowEnding)),
      );
      return sketch('tr', undefined, cellSketches);
    };
    const unfinished = ending === 'whole' ? undefined : rows.at(-1);
    const body = rows.map((row) =>
      row === unfinished ? rowSketch('td', row, ending) : this.remember(row, () => rowSketch('td', row, 'whole')),
    );
    const parts = [sketch('thead', undefined, [rowSketch('th', header, 'whole')]), sketch('tbody', undefined, body)];
    return sketch('div', { class: 'grid', tabindex: '0' }, [sketch('table', undefined, parts)]);
  }
}
