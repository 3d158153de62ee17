// A text for the reader to send or to publish becomes a card with a Copy button.
import type { BlockNode, Quote } from '../../markdown/nodes.js';
import { SUBJECT_LABELS } from './labels.js';
import { labelledItems } from './labelled-items.js';
import { isPlainList } from './list-parts.js';
import { CONFIDENCE, markdownOf, promote, type Promotion, type Rule, type RuleContext } from './rule.js';
import { endsInColon, keyOf, readLabel, widthOf } from './titles.js';
import { CASUAL_GREETING, FORMAL_GREETING, NAMES_DRAFT, SIGN_OFF } from './words.js';

/** A draft is read again for each snapshot until it ends, so it has a limit. */
const MAX_NODES = 40;
const MAX_SHORT_LINE_WIDTH = 60;
/** How much of a paragraph is searched for a greeting or an announcement. */
const HEAD_LENGTH = 200;
/** How a line that addresses someone ends, in any language. */
const ENDS_AS_ADDRESS = /(?:[,，،!！]|様|各位|さん|님께?|께|귀하|好[:：])\**$/;
const ENDS_IN_COMMA = /[,，،]\**$/;
/** `[Your name]`, perhaps before a word such as "드림". */
const PLACEHOLDER = /^\**\[[^\]]+\](?!\()\** ?\p{L}{0,4}$/u;
const POSTSCRIPT = /^\W*P\.? ?[PS]\b/;

const IN_LETTER = ['paragraph', 'list', 'heading'];

const linesOf = (node: BlockNode | undefined): string[] =>
  node?.type === 'paragraph' ? node.text.split('\n').map((line) => line.trim()) : [];
const isShort = (line: string): boolean => widthOf(line) <= MAX_SHORT_LINE_WIDTH;

/** The first line of a paragraph, once it is whole. */
function firstLineOf(node: BlockNode | undefined): string {
  if (node?.type !== 'paragraph') return '';
  const [line = '', next] = node.text.slice(0, HEAD_LENGTH).split('\n');
  return node.open && next === undefined ? '' : line.trim();
}

function greetsWith(words: RegExp, line: string): boolean {
  const endsAsGreeting = ENDS_AS_ADDRESS.test(line) || endsInColon(line) || line === '拝啓';
  return endsAsGreeting && isShort(line) && words.test(keyOf(line));
}

const isFormalGreeting = (line: string): boolean => greetsWith(FORMAL_GREETING, line);
const isKnownGreeting = (line: string): boolean => isFormalGreeting(line) || greetsWith(CASUAL_GREETING, line);
const isGreeting = (line: string): boolean => isKnownGreeting(line) || (isShort(line) && ENDS_AS_ADDRESS.test(line));

/** Whether the node before is a line such as "Here is a post:". */
function isAnnounced({ before }: RuleContext): boolean {
  const lead = before.at(-1);
  return lead?.type === 'paragraph' && endsInColon(lead.text) && NAMES_DRAFT.test(lead.text.slice(-HEAD_LENGTH));
}

/** Short lines that close a letter, by their words or by their form. */
function isSignature(node: BlockNode): boolean {
  const lines = linesOf(node);
  const [first = ''] = lines;
  const closes = SIGN_OFF.test(keyOf(first)) || ENDS_IN_COMMA.test(first) || PLACEHOLDER.test(first);
  return !node.open && closes && lines.every(isShort);
}

/** What may still follow a signature: a name and an address, or a postscript. */
function followsSignature(node: BlockNode): boolean {
  const lines = linesOf(node);
  const isName = lines.length > 0 && lines.every((line) => isShort(line) && !/[.!?:。：！]\**$/.test(line));
  // An open line may yet grow into a remark on the draft, and shows below it until it is whole.
  return POSTSCRIPT.test(lines[0] ?? '') || (isName && !node.open);
}

/** The nodes of a letter: its `opening`, and all that follows up to the end of its signature or a rule. */
function letterFrom(opening: BlockNode[], { following }: RuleContext): BlockNode[] {
  const nodes = opening.slice();
  let isSigned = false;
  while (nodes.length < MAX_NODES) {
    const node = following(nodes.length);
    if (!node || (isSigned ? !followsSignature(node) : !IN_LETTER.includes(node.type))) break;
    // A short line straight after the greeting is more of the greeting.
    isSigned ||= nodes.length > opening.length && isSignature(node);
    nodes.push(node);
  }
  return nodes;
}

function promoteDraft(nodes: BlockNode[], title: string, body: readonly BlockNode[]): Promotion {
  return promote(nodes, 'card', { items: [{ title, content: markdownOf(body), copy: true }] }, CONFIDENCE.veryLikely);
}

/** A subject line over a greeting, a formal greeting alone, or any greeting that is announced as a draft. */
function promoteLetter(node: BlockNode, context: RuleContext): Promotion | undefined {
  const line = firstLineOf(node);
  if (isFormalGreeting(line) || (isAnnounced(context) && isKnownGreeting(line))) {
    const nodes = letterFrom([node], context);
    return promoteDraft(nodes, '', nodes);
  }
  const label = readLabel(line);
  const greeting = label && SUBJECT_LABELS.has(keyOf(label.text)) ? context.following(1) : undefined;
  if (!greeting || !isGreeting(firstLineOf(greeting))) return undefined;
  const nodes = letterFrom([node, greeting], context);
  return promoteDraft(nodes, node.source.replaceAll('**', ''), nodes.slice(1));
}

/** Text that no other rule can have shown as a block while the post was arriving. */
function isPostText(node: BlockNode): boolean {
  return node.type === 'paragraph' ? !readLabel(node.text) : isPlainList(node) && !labelledItems(node);
}

/** A whole quote that is announced as a draft, or that has a greeting and a signature. */
function promoteQuote(node: Quote, context: RuleContext): Promotion | undefined {
  const { open, children } = node;
  if (open) return undefined;
  const isLetter = isKnownGreeting(firstLineOf(children[0])) && children.slice(1).some(isSignature);
  const isPost = isAnnounced(context) && children.every(isPostText);
  return isLetter || isPost ? promoteDraft([node], '', children) : undefined;
}

/** What an announcement sets apart between two rules. */
function promotePost(node: BlockNode, context: RuleContext): Promotion | undefined {
  if (!isAnnounced(context)) return undefined;
  const { following } = context;
  const body: BlockNode[] = [];
  for (let next = following(1); next && body.length < MAX_NODES; next = following(body.length + 1)) {
    if (next.type === 'rule' && body.length) return promoteDraft([node, ...body, next], '', body);
    if (!isPostText(next) || isFormalGreeting(firstLineOf(next))) break;
    body.push(next);
  }
  return undefined;
}

export const draftRule: Rule = (node, context) => {
  if (node.type === 'quote') return promoteQuote(node, context);
  return node.type === 'rule' ? promotePost(node, context) : promoteLetter(node, context);
};
