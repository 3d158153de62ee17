import { parseFenceInfo } from '../../src/markdown/fence-info.js';
import { InlineStream } from '../../src/markdown/inline/stream.js';
import type { BlockNode, Ending, InlineNode, Item, Table } from '../../src/markdown/nodes.js';
import { view, type View, type ViewElement } from '../base/dom/patch.js';
import type { MarkdownEnvironment } from '../base/markdown-controller.js';
import { inlineView, inlineViews, nestedView } from './inline-views.js';

/** Describes the DOM of markdown nodes. A node that kept its identity gets the same view again. */
export class BlockViews {
  ending: Ending = 'whole';
  private readonly known = new WeakMap<object, View>();
  private readonly parseOpenText: (text: string) => InlineNode[];

  constructor(readonly environment: MarkdownEnvironment) {
    const stream = new InlineStream(environment);
    this.parseOpenText = (text) => stream.parse(text);
  }

  /** Direction is set on top-level nodes alone, because `dir="auto"` ignores children that have their own. */
  of(node: BlockNode, isTopLevel = false): View {
    return this.remember(node, () => {
      const made = this.describe(node);
      if (!isTopLevel || typeof made === 'string') return made;
      return { ...made, attributes: { dir: 'auto', ...made.attributes } };
    });
  }

  private remember(key: object, make: () => View): View {
    let made = this.known.get(key);
    if (made === undefined) this.known.set(key, (made = make()));
    return made;
  }

  private describe(node: BlockNode): View {
    const children = 'children' in node ? node.children.map((child) => this.of(child)) : [];
    switch (node.type) {
      case 'paragraph':
        return this.textView('p', node.text, node.open);
      case 'heading':
        return this.textView(`h${node.level}`, node.text, node.open);
      case 'rule':
        return view('hr');
      case 'quote':
        return view('blockquote', undefined, children);
      case 'list': {
        const start = node.start === 1 ? undefined : node.start?.toString();
        return view(node.start === undefined ? 'ul' : 'ol', { start, class: node.loose ? 'loose' : 'tight' }, children);
      }
      case 'item':
        return itemView(node, children);
      case 'code': {
        const streaming = !!node.open && this.ending === 'open';
        if (node.info === 'math')
          return streaming
            ? ''
            : nestedView('outkit-math', this.environment, { tex: node.code, display: true }, node.code);
        const info = { language: '', filename: '', ...parseFenceInfo(node.info ?? '') };
        return nestedView('outkit-code', this.environment, { code: node.code, ...info, streaming }, node.code);
      }
      case 'table':
        return this.tableView(node);
      case 'footnote': {
        const number = view('span', undefined, [this.environment.note(node.label)?.number ?? node.label]);
        const attributes = { class: 'footnote', role: 'note', tabindex: '-1', 'data-label': node.label };
        return view('div', attributes, [number, view('div', undefined, children)]);
      }
      case 'definition':
        return '';
    }
  }

  private textView(tag: string, text: string, open?: boolean): ViewElement {
    if (!open) return view(tag, undefined, inlineViews(text.trimEnd(), this.environment));
    const children = this.parseOpenText(text).map((node) =>
      typeof node === 'string' ? node : this.remember(node, () => inlineView(node, this.environment)),
    );
    return view(tag, { 'data-open': this.ending === 'open' ? '' : undefined }, children);
  }

  private tableView({ header, align, rows, open }: Table): ViewElement {
    const rowView = (tag: string, cells: string[], isOpen = false): ViewElement =>
      view(
        'tr',
        undefined,
        cells.map((cell, index) => view(tag, { class: align[index] }, inlineViews(cell, this.environment, isOpen))),
      );
    const body = rows.map((row) =>
      open && row === rows.at(-1) ? rowView('td', row, true) : this.remember(row, () => rowView('td', row)),
    );
    const parts = [view('thead', undefined, [rowView('th', header)]), view('tbody', undefined, body)];
    return view('div', { class: 'grid', tabindex: '0' }, [view('table', undefined, parts)]);
  }
}

function itemView({ checked }: Item, children: View[]): ViewElement {
  if (checked === undefined) return view('li', undefined, children);
  const box = view('input', { type: 'checkbox', disabled: '', checked: checked ? '' : undefined });
  return view('li', { class: 'task' }, [
    view('label', undefined, [box, ...children.slice(0, 1)]),
    ...children.slice(1),
  ]);
}
