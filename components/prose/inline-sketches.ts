import { parseInline } from '../../src/markdown/inline/parser.js';
import type { Ending, InlineNode } from '../../src/markdown/nodes.js';
import { sketch, type Sketch } from '../base/dom/patch.js';
import { phrase } from '../base/words.js';
import { linkTo } from '../base/url-policy.js';
import type { MarkdownEnvironment } from '../base/markdown-controller.js';
import { BLOCK_PARTS } from '../base/parts.js';
import { citationSketch } from './citation.js';

type Link = Extract<InlineNode, { type: 'link' }>;

/**
 * A sketch of another Outkit element, which takes its theme and settings from the one around it.
 * `fallback` shows until the element has loaded, and stays if it cannot. The element is then marked `failed`.
 */
export function nestedSketch(
  tag: string,
  { context, load }: MarkdownEnvironment,
  properties: object,
  fallback: string,
): Sketch {
  const { hasFailed } = load(tag, properties);
  return {
    tag,
    attributes: { nested: '', exportparts: BLOCK_PARTS, failed: hasFailed ? '' : undefined },
    properties: { outerContext: context, ...properties },
    children: [fallback],
  };
}

/** A footnote's number, which becomes a button to the note once that has arrived. */
function noteSketch(label: string, environment: MarkdownEnvironment): Sketch {
  const note = environment.note(label);
  const number = note?.number ?? label;
  if (!note) return sketch('sup', undefined, [number]);
  const name = phrase(environment.context.strings, 'footnote', { number });
  const button = sketch('button', { class: 'note', title: note.title, 'aria-label': name }, [number]);
  return sketch('sup', undefined, [{ ...button, properties: { onclick: note.reveal } }]);
}

function linkSketch(
  { target, citation }: Link,
  children: Sketch[] | undefined,
  environment: MarkdownEnvironment,
): Sketch {
  const { href, title = '' } = target;
  const [number] = children ?? [];
  if (citation && typeof number === 'string') {
    // In `[1][other]` the number is only the link's text, and the source of that number is another one.
    const numbered = environment.link(number);
    const snippet = numbered?.href === href ? numbered.snippet : undefined;
    return citationSketch(number, { title, url: href, snippet }, environment.context.strings);
  }
  // A source that has only a title, and an address that the URL policy refuses, leave the link's text alone.
  const link = title && !href ? undefined : linkTo(href);
  if (!link) return sketch('span', undefined, children);
  return sketch('a', { ...link, part: 'link', title: title || undefined }, children);
}

export function inlineSketch(node: InlineNode, environment: MarkdownEnvironment): Sketch {
  if (typeof node === 'string') return node;
  const children = 'children' in node ? node.children.map((child) => inlineSketch(child, environment)) : undefined;
  switch (node.type) {
    case 'mark':
      return sketch(node.tag, undefined, children);
    case 'code':
      return sketch('code', undefined, [node.text]);
    case 'math':
      return nestedSketch('outkit-math', environment, { tex: node.text, display: node.display }, node.text);
    case 'break':
      return sketch('br');
    case 'note':
      return noteSketch(node.label, environment);
    case 'image':
      return nestedSketch(
        'outkit-image',
        environment,
        { url: node.target.href, alt: node.alt, inline: true },
        node.alt,
      );
    case 'link':
      return linkSketch(node, children, environment);
  }
}

/** Sketches of a short text, such as a label or a cell. */
export function inlineSketches(text: string, environment: MarkdownEnvironment, ending: Ending = 'whole'): Sketch[] {
  return parseInline(text, environment, ending).nodes.map((node) => inlineSketch(node, environment));
}
