import { parseInline } from '../../src/markdown/inline/parser.js';
import type { Ending, InlineNode } from '../../src/markdown/nodes.js';
import { view, type View } from '../base/dom/patch.js';
import { fill } from '../base/strings.js';
import { linkTo } from '../base/url-policy.js';
import type { MarkdownEnvironment } from '../base/markdown-controller.js';
import { loadElement } from '../base/load-element.js';

/**
 * A view of another Outkit element, which takes its theme and settings from the one around it.
 * `fallback` shows until the element has loaded, and stays if it cannot.
 */
export function nestedView(tag: string, { context }: MarkdownEnvironment, properties: object, fallback: string): View {
  if (!customElements.get(tag)) context.pending.track(loadElement(tag));
  return {
    tag,
    attributes: { nested: '' },
    properties: { outerContext: context, ...properties },
    children: [fallback],
  };
}

/** A footnote's number, which becomes a button to the note once that has arrived. */
function noteView(label: string, environment: MarkdownEnvironment): View {
  const note = environment.note(label);
  const number = note?.number ?? label;
  if (!note) return view('sup', undefined, [number]);
  const name = fill(environment.context.strings.footnote, { number });
  const button = view('button', { class: 'note', title: note.title, 'aria-label': name }, [number]);
  return view('sup', undefined, [{ ...button, properties: { onclick: note.reveal } }]);
}

export function inlineView(node: InlineNode, environment: MarkdownEnvironment): View {
  if (typeof node === 'string') return node;
  const children = 'children' in node ? node.children.map((child) => inlineView(child, environment)) : undefined;
  switch (node.type) {
    case 'mark':
      return view(node.tag, undefined, children);
    case 'code':
      return view('code', undefined, [node.text]);
    case 'math':
      return nestedView('outkit-math', environment, { tex: node.text, display: node.display }, node.text);
    case 'break':
      return view('br');
    case 'note':
      return noteView(node.label, environment);
    case 'image':
      return nestedView('outkit-image', environment, { url: node.target.href, alt: node.alt, inline: true }, node.alt);
    case 'link': {
      const link = linkTo(node.target.href);
      // An address that the URL policy refuses leaves the link's text alone.
      if (!link) return view('span', undefined, children);
      const title = node.target.title || undefined;
      return view('a', { ...link, part: 'link', title, class: node.citation ? 'citation' : undefined }, children);
    }
  }
}

/** Views of a short text, such as a label or a cell. */
export function inlineViews(text: string, environment: MarkdownEnvironment, ending: Ending = 'whole'): View[] {
  return parseInline(text, environment, ending).nodes.map((node) => inlineView(node, environment));
}
