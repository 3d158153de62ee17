import { parseInline } from '../../src/markdown/inline/parser.js';
import type { Ending, InlineNode } from '../../src/markdown/nodes.js';
import { view, type View } from '../base/dom/patch.js';
import { phrase } from '../base/words.js';
import { linkTo } from '../base/url-policy.js';
import type { MarkdownEnvironment } from '../base/markdown-controller.js';
import { loadElement } from '../base/load-element.js';
import { BLOCK_PARTS } from '../base/parts.js';
import { citationView } from './citation.js';

type Link = Extract<InlineNode, { type: 'link' }>;

/**
 * A view of another Outkit element, which takes its theme and settings from the one around it.
 * `fallback` shows until the element has loaded, and stays if it cannot.
 */
export function nestedView(tag: string, { context }: MarkdownEnvironment, properties: object, fallback: string): View {
  if (!customElements.get(tag)) context.pending.track(loadElement(tag));
  return {
    tag,
    attributes: { nested: '', exportparts: BLOCK_PARTS },
    properties: { outerContext: context, ...properties },
    children: [fallback],
  };
}

/** A footnote's number, which becomes a button to the note once that has arrived. */
function noteView(label: string, environment: MarkdownEnvironment): View {
  const note = environment.note(label);
  const number = note?.number ?? label;
  if (!note) return view('sup', undefined, [number]);
  const name = phrase(environment.context.strings, 'footnote', { number });
  const button = view('button', { class: 'note', title: note.title, 'aria-label': name }, [number]);
  return view('sup', undefined, [{ ...button, properties: { onclick: note.reveal } }]);
}

function linkView({ target, citation }: Link, children: View[] | undefined, environment: MarkdownEnvironment): View {
  const { href, title = '' } = target;
  const [number] = children ?? [];
  if (citation && typeof number === 'string') {
    // In `[1][other]` the number is only the link's text, and the source of that number is another one.
    const numbered = environment.link(number);
    const snippet = numbered?.href === href ? numbered.snippet : undefined;
    return citationView(number, { title, url: href, snippet }, environment.context.strings);
  }
  // A source that has only a title, and an address that the URL policy refuses, leave the link's text alone.
  const link = title && !href ? undefined : linkTo(href);
  if (!link) return view('span', undefined, children);
  return view('a', { ...link, part: 'link', title: title || undefined }, children);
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
    case 'link':
      return linkView(node, children, environment);
  }
}

/** Views of a short text, such as a label or a cell. */
export function inlineViews(text: string, environment: MarkdownEnvironment, ending: Ending = 'whole'): View[] {
  return parseInline(text, environment, ending).nodes.map((node) => inlineView(node, environment));
}
