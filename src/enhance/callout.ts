import type { BlockNode } from '../markdown/nodes.js';
import { joinSources, promote, type Rule } from './rule.js';

const LABELS = new Map(
  Object.entries({
    note: 'info',
    info: 'info',
    tip: 'tip',
    'pro tip': 'tip',
    hint: 'tip',
    important: 'warning',
    warning: 'warning',
    caution: 'warning',
    danger: 'error',
  }),
);
/** In bold these are as often a field's name as a callout, so they count in a `[!TAG]` alone. */
const TAGS = new Map([...LABELS, ['success', 'success'], ['error', 'error']]);

const TAG = /^\[!(\w+)\]\s*/;
const LABEL =
  /^(?:\p{Extended_Pictographic}\ufe0f? ?)?\*\*(?:\p{Extended_Pictographic}\ufe0f? ?)?([a-z ]+)(?::\*\*|\*\*:)\s*/iu;
const HALF_LABEL =
  /^(?:[\p{Extended_Pictographic}\ud83c-\ud83e]\ufe0f? ?)?(?:\*\*?(?:\p{Extended_Pictographic}\ufe0f? ?)?([a-z ]*):?\*{0,2})?$/iu;

interface Opening {
  variant?: string;
  title: string;
  /** What follows the label. */
  text: string;
}

function readTag(text: string): Opening | undefined {
  const [whole, tag = ''] = TAG.exec(text) ?? [];
  if (!whole) return;
  const name = tag.toLowerCase();
  const title = name[0]!.toUpperCase() + name.slice(1);
  return { variant: TAGS.get(name) ?? 'info', title, text: text.slice(whole.length) };
}

function readLabel(text: string): Opening | undefined {
  const [whole, title = ''] = LABEL.exec(text) ?? [];
  return whole ? { variant: LABELS.get(title.toLowerCase()), title, text: text.slice(whole.length) } : undefined;
}

function mayBecomeLabel(text: string): boolean {
  const match = HALF_LABEL.exec(text);
  return !!match && [...LABELS.keys()].some((label) => label.startsWith(match[1]?.toLowerCase() ?? ''));
}

/** `> [!WARNING]`, and a paragraph or quote that opens with a label such as `**Tip:**`. */
export const calloutRule: Rule = (node) => {
  const [first, ...others]: BlockNode[] = node.type === 'quote' ? node.children : [node];
  if (first?.type !== 'paragraph') return;
  if (first.open && mayBecomeLabel(first.text)) return [];
  const opening = (node.type === 'quote' && readTag(first.text)) || readLabel(first.text);
  if (!opening?.variant) return;
  const message = [opening.text, joinSources(others)].filter(Boolean).join('\n\n');
  // A label with nothing after it is a heading for what follows.
  if (!message) return node.open ? [] : undefined;
  return promote(node, 'alert', { variant: opening.variant, title: opening.title, message });
};
