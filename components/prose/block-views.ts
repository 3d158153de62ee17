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
import { GROUP_SIZES, GroupViews } from '../base/dom/groups.js';
import { view, type View, type ViewElement } from '../base/dom/patch.js';
import { entryOf, FENCE_TAG, fenceTarget } from '../base/page-views.js';
import type { MarkdownEnvironment } from '../base/markdown-controller.js';
import { inlineView, inlineViews, nestedView } from './inline-views.js';

function listView({ start, loose, source }: List, items: View[], ending: Ending): ViewElement {
  const attributes = {
    start: start === 1 ? undefined : start?.toString(),
    class: loose ? 'loose' : 'tight',
    dir: directionOf(source, ending),
  };
  return view(start === undefined ? 'ul' : 'ol', attributes, items);
}

function itemView({ checked }: Item, children: View[]): ViewElement {
  if (checked === undefined) return view('li', undefined, children);
  const box = view('input', { type: 'checkbox', disabled: '', checked: checked ? '' : undefined });
  const label = view('label', undefined, [box, ...children.slice(0, 1)]);
  return view('li', { class: 'task' }, [label, ...children.slice(1)]);
}

function footnoteView({ label }: Footnote, children: View[], environment: MarkdownEnvironment): ViewElement {
  const number = view('span', undefined, [environment.note(label)?.number ?? label]);
  const attributes = { class: 'footnote', role: 'note', tabindex: '-1', 'data-label': label };
  return view('div', attributes, [number, view('div', undefined, children)]);
}

function codeView({ code, info = '', open }: Code, ending: Ending, environment: MarkdownEnvironment): View {
  const streaming = ending === 'open' && open === true;
  const { language = '', filename = '' } = parseFenceInfo(info);
  const props = { code, language, filename, streaming };
  const { fences, views } = environment.context;
  const isPagesOwn = fenceTarget(fences, language) || (info !== 'math' && entryOf(views, codeBlock.name));
  if (isPagesOwn) return nestedView(FENCE_TAG, environment, props, code);
  // Half a formula cannot be typeset.
  if (info === 'math')
    return streaming ? '' : nestedView('outkit-math', environment, { tex: code, display: true }, code);
  return nestedView('outkit-code', environment, props, code);
}

/** Only top-level nodes get this, because `dir="auto"` ignores the children that have a direction of their own. */
function withOwnDirection(made: View): View {
  return typeof made === 'string'
    ? made
    : { ...made, attributes: { ...made.attributes, dir: made.attributes?.dir ?? 'auto' } };
}

/**
 * Describes the DOM of markdown nodes. A finished node that kept its identity gets the same view again.
 * A text's ending passes down to its last node, and to the last child of that. All others are whole.
 */
export class BlockViews {
  private readonly known = new WeakMap<object, View>();
  private readonly groups = new GroupViews<BlockNode>('div', GROUP_SIZES.markdownNodes);
  private readonly unfinishedText: InlineStream;

  constructor(readonly environment: MarkdownEnvironment) {
    this.unfinishedText = new InlineStream(environment);
  }

  describeDocument(nodes: readonly BlockNode[], ending: Ending): View[] {
    const unfinished = ending === 'whole' ? undefined : nodes.at(-1);
    const describeTopLevel = (node: BlockNode): View =>
      node === unfinished
        ? withOwnDirection(this.describe(node, ending))
        : this.remember(node, () => withOwnDirection(this.describe(node, 'whole')));
    return this.groups.viewsOf(nodes, (members) => members.map(describeTopLevel));
  }

  private remember(key: object, make: () => View): View {
    let made = this.known.get(key);
    if (made === undefined) {
      made = make();
      this.known.set(key, made);
    }
    return made;
  }

  private describe(node: BlockNode, ending: Ending): View {
    switch (node.type) {
      case 'paragraph':
        return this.textView('p', node.text, ending);
      case 'heading':
        return this.textView(`h${node.level}`, node.text, ending);
      case 'rule':
        return view('hr');
      case 'quote':
        return view('blockquote', { dir: directionOf(node.source, ending) }, this.childViews(node, ending));
      case 'list':
        return listView(node, this.childViews(node, ending), ending);
      case 'details':
        return this.detailsView(node, ending);
      case 'summary':
        return this.summaryView(node, ending);
      case 'item':
        return itemView(node, this.childViews(node, ending));
      case 'footnote':
        return footnoteView(node, this.childViews(node, ending), this.environment);
      case 'code':
        return codeView(node, ending, this.environment);
      case 'table':
        return this.tableView(node, ending);
      case 'definition':
        return '';
    }
  }

  private childViews({ children }: Container, ending: Ending): View[] {
    const unfinished = ending === 'whole' ? undefined : children.at(-1);
    return children.map((child) =>
      child === unfinished ? this.describe(child, ending) : this.remember(child, () => this.describe(child, 'whole')),
    );
  }

  /** The attribute `open` is the same in every view of a node, so a later chunk never undoes the reader's click. */
  private detailsView(node: Disclosure, ending: Ending): View {
    // Until its summary comes, the browser would show a word of its own there.
    if (ending === 'open' && node.children.length === 0) return '';
    const attributes = { open: node.startsExpanded ? '' : undefined, dir: directionOf(node.source, ending) };
    return view('details', attributes, this.childViews(node, ending));
  }

  /** A summary is one line, so its paragraphs and headings give only their text. */
  private summaryView(node: Disclosure, ending: Ending): ViewElement {
    const texts = node.children.map((child) => ('text' in child ? child.text : child.source));
    return view('summary', undefined, inlineViews(texts.join(' '), this.environment, node.open ? ending : 'whole'));
  }

  /** `data-open` marks where the cursor is drawn. */
  private textView(tag: string, text: string, ending: Ending): ViewElement {
    const dir = directionOf(text, ending);
    if (ending === 'whole') return view(tag, { dir }, inlineViews(text.trimEnd(), this.environment));
    const children = this.unfinishedText
      .parse(text, ending)
      .map((node) => (typeof node === 'string' ? node : this.remember(node, () => inlineView(node, this.environment))));
    return view(tag, { dir, 'data-open': ending === 'open' ? '' : undefined }, children);
  }

  /** A plain table, for one that is not promoted: inside a list or a quote, or with the rule turned off. */
  private tableView({ header, align, rows }: Table, ending: Ending): ViewElement {
    const rowView = (tag: string, cells: string[], rowEnding: Ending): ViewElement => {
      const cellViews = cells.map((cell, column) =>
        view(tag, { class: align[column] }, inlineViews(cell, this.environment, rowEnding)),
      );
      return view('tr', undefined, cellViews);
    };
    const unfinished = ending === 'whole' ? undefined : rows.at(-1);
    const body = rows.map((row) =>
      row === unfinished ? rowView('td', row, ending) : this.remember(row, () => rowView('td', row, 'whole')),
    );
    const parts = [view('thead', undefined, [rowView('th', header, 'whole')]), view('tbody', undefined, body)];
    return view('div', { class: 'grid', tabindex: '0' }, [view('table', undefined, parts)]);
  }
}
