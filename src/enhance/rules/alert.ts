import { joinParagraphs, promote, sourcesOf, type Rule } from './rule.js';
import { ALERT_LABELS } from './words.js';

/** In bold, the last two are as often a field's name as an alert, so they count in a `[!TAG]` alone. */
const TAGS = new Map([...ALERT_LABELS, ['success', 'success'], ['error', 'error']]);

/** `[!WARNING]` */
const TAG = /^\[!(\w+)\]\s*/;
const EMOJI = String.raw`(?:\p{Extended_Pictographic}\ufe0f? ?)?`;
/** While text arrives, an emoji may be only the first half of its surrogate pair. */
const HALF_EMOJI = String.raw`(?:[\p{Extended_Pictographic}\ud83c-\ud83e]\ufe0f? ?)?`;
/** `**Tip:**` or `**Tip**:`, perhaps with an emoji before or inside the bold. */
const LABEL = new RegExp(String.raw`^${EMOJI}\*\*${EMOJI}([a-z ]+)(?::\*\*|\*\*:)\s*`, 'iu');
/** Any start of such a label, with nothing after it. */
const HALF_LABEL = new RegExp(String.raw`^${HALF_EMOJI}(?:\*\*?${EMOJI}([a-z ]*):?\*{0,2})?$`, 'iu');

interface Opening {
  variant: string;
  title: string;
  /** What follows the tag or label in its paragraph. */
  text: string;
}

function readTag(text: string): Opening | undefined {
  const [whole, tag] = TAG.exec(text) ?? [];
  if (!whole || !tag) return undefined;
  const name = tag.toLowerCase();
  const title = name.charAt(0).toUpperCase() + name.slice(1);
  return { variant: TAGS.get(name) ?? 'info', title, text: text.slice(whole.length) };
}

function readLabel(text: string): Opening | undefined {
  const [whole, title] = LABEL.exec(text) ?? [];
  if (!whole || !title) return undefined;
  const variant = ALERT_LABELS.get(title.toLowerCase());
  return variant ? { variant, title, text: text.slice(whole.length) } : undefined;
}

function mayBecomeLabel(text: string): boolean {
  const match = HALF_LABEL.exec(text);
  if (!match) return false;
  const [, start = ''] = match;
  return [...ALERT_LABELS.keys()].some((label) => label.startsWith(start.toLowerCase()));
}

/** `> [!WARNING]`, and a paragraph or quote that opens with a label such as `**Tip:**`. */
export const alertRule: Rule = (node) => {
  const isQuote = node.type === 'quote';
  const [first, ...others] = isQuote ? node.children : [node];
  if (first?.type !== 'paragraph') return undefined;
  if (first.open && mayBecomeLabel(first.text)) return [];
  const tagged = isQuote ? readTag(first.text) : undefined;
  const opening = tagged ?? readLabel(first.text);
  if (!opening) return undefined;
  const message = joinParagraphs([opening.text, ...sourcesOf(others)]);
  // A label with nothing after it is a heading for what follows.
  if (!message) return node.open ? [] : undefined;
  return promote(node, 'alert', { variant: opening.variant, title: opening.title, message });
};
