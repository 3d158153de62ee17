import type { BlockNode } from '../../markdown/nodes.js';
import { ALERT_LABELS, ANSWER_LABELS, CONCLUSION_LABELS, QUESTION } from './labels.js';
import { isBlockFence, isPlainList } from './list-parts.js';
import { CONFIDENCE, joinParagraphs, promote, sourcesOf, WAIT } from './rule.js';
import type { Promotion, Rule, RuleContext } from './rule.js';
import { EMOJI, endsInColon, keyOf, readLabel, readTitle, widthOf, withoutEmoji, type Label } from './titles.js';

/** In bold, the last two are as often a field's name as an alert, so they count in a `[!TAG]` alone. */
const TAGS = new Map([...ALERT_LABELS, ['success', 'success'], ['error', 'error']]);
/** `[!WARNING]` */
const TAG = /^\[!(\w+)\]\s*/;

/** While text arrives, an emoji may be only the first half of its surrogate pair. */
const HALF_EMOJI = String.raw`(?:[\p{Extended_Pictographic}\ud83c-\ud83e]\ufe0f? ?)?`;
/** Any start of a bold label, with nothing after it. */
const HALF_LABEL = new RegExp(String.raw`^${HALF_EMOJI}(?:\*\*?${EMOJI}([\p{L}; ]*)[:：]? ?\*{0,2})?$`, 'u');
/** In several languages the word for a note also means a grade, as in `Nota: 8/10`. */
const GRADE = /^[\d.,* ]+(?:\/|$)/;
/** More than this under a title is a section, which a box would not set off but bury. */
const MAX_TITLED_WIDTH = 600;
/** A verdict that is longer than this before its colon has been given already. */
const MAX_LEAD_IN_WIDTH = 200;
const MAX_NODES = 4;
/** A list, a table or code after the text is more of the same section. */
const MAY_FOLLOW_SECTION = ['paragraph', 'heading', 'rule'];
/** How much of either end of a node is searched for the signs of a question. */
const LABEL_LENGTH = 20;

/** A line such as `c) Logical` among the choices of a question, and how much of a node's end is searched for one. */
const LATER_CHOICE = /^[\s*-]*\(?[b-e][).] /im;
const CHOICE_LENGTH = 300;

const isFormula = (node: BlockNode): boolean => node.type === 'code' && node.info === 'math';
const isFinishedProse = (node: BlockNode): boolean =>
  !node.open && (node.type === 'paragraph' || isFormula(node) || isPlainList(node));

/** Whether `next` goes on from `last`: as its formula, as a list straight under it, or as what its colon announces. */
function goesOn(last: BlockNode | undefined, next: BlockNode): boolean {
  if (last?.type !== 'paragraph' || next.type === 'heading' || next.type === 'rule') return false;
  return isFormula(next) || (next.type === 'list' && !next.gap) || (endsInColon(last.text) && !isBlockFence(next));
}

/** A verdict is its own few words and their formula. The reasons under it would bury it. */
function goesOnFromVerdict(last: BlockNode | undefined, next: BlockNode): boolean {
  if (last?.type !== 'paragraph' || !goesOn(last, next)) return false;
  return isFormula(next) || (endsInColon(last.text) && widthOf(last.text) <= MAX_LEAD_IN_WIDTH);
}

/** `nodes`, with all that goes on from them. */
function withWhatGoesOn(nodes: BlockNode[], { following }: RuleContext, follows = goesOn): BlockNode[] {
  const all = nodes.slice();
  while (all.length < MAX_NODES && all.at(-1)?.type === 'paragraph') {
    const next = following(all.length);
    if (!next || !follows(all.at(-1), next)) break;
    all.push(next);
  }
  return all;
}

/** A plain label in lower case, or one that a colon announces, is a program's message that the answer quotes. */
function isQuoted({ text, isBold }: Label, { before }: RuleContext): boolean {
  return !isBold && (/^[a-z]/.test(text) || endsInColon(before.at(-1)?.source ?? ''));
}

/** A paragraph or a quote that opens with a label which `variantOf` knows. */
function promoteLabelled(
  node: BlockNode,
  context: RuleContext,
  variantOf: (key: string) => string | undefined,
): Promotion | undefined {
  const [first, ...others] = node.type === 'quote' ? node.children : [node];
  const label = first?.type === 'paragraph' ? readLabel(first.text) : undefined;
  const variant = label && variantOf(keyOf(label.text));
  if (!variant || (variant === 'info' && GRADE.test(label.rest))) return undefined;
  if (variant !== 'success' && isQuoted(label, context)) return undefined;
  const opening = joinParagraphs([label.rest, ...sourcesOf(others)]);
  if (!opening) return node.open && label.isBold && context.ending === 'open' ? WAIT : undefined;
  const nodes = withWhatGoesOn([node], context, variant === 'success' ? goesOnFromVerdict : goesOn);
  const message = joinParagraphs([opening, ...sourcesOf(nodes.slice(1))]);
  const confidence = label.isBold ? 1 : CONFIDENCE.veryLikely;
  return promote(nodes, 'alert', { variant, title: label.text, message }, confidence);
}

/** A title that `variantOf` knows, over a short text that is all of its section. That is judged once it is whole. */
function promoteTitled(
  node: BlockNode,
  context: RuleContext,
  variantOf: (key: string) => string | undefined,
): Promotion | undefined {
  const title = readTitle(node);
  const variant = title && variantOf(keyOf(title.text));
  const body = variant && context.following(1);
  if (!body) return undefined;
  const nodes = withWhatGoesOn([node, body], context);
  const next = context.following(nodes.length);
  const isAll = next ? MAY_FOLLOW_SECTION.includes(next.type) : context.ending !== 'open';
  if (!isAll || !nodes.slice(1).every(isFinishedProse)) return undefined;
  const message = joinParagraphs(sourcesOf(nodes.slice(1)));
  if (widthOf(message) > MAX_TITLED_WIDTH) return undefined;
  const props = { variant, title: withoutEmoji(title.text), message };
  return promote(nodes, 'alert', title.level ? { ...props, level: title.level } : props, CONFIDENCE.veryLikely);
}

function promoteTagged(node: BlockNode): Promotion | undefined {
  const [first, ...others] = node.type === 'quote' ? node.children : [];
  if (first?.type !== 'paragraph') return undefined;
  const [whole, tag] = TAG.exec(first.text) ?? [];
  if (!whole || !tag) return undefined;
  const message = joinParagraphs([first.text.slice(whole.length), ...sourcesOf(others)]);
  if (!message) return node.open ? WAIT : undefined;
  const name = tag.toLowerCase();
  const title = name.charAt(0).toUpperCase() + name.slice(1);
  return promote([node], 'alert', { variant: TAGS.get(name) ?? 'info', title, message });
}

function mayBecomeLabel(node: BlockNode, labels: Iterable<string>, { ending }: RuleContext): boolean {
  const first = node.type === 'quote' ? node.children[0] : node;
  const match = ending === 'open' && first?.type === 'paragraph' && first.open && HALF_LABEL.exec(first.text);
  if (!match) return false;
  const start = keyOf(match[1] ?? '');
  return [...labels].some((label) => label.startsWith(start));
}

/** `> [!WARNING]`, and what a label or a title such as `**Tip:**` sets apart. */
export const alertRule: Rule = (node, context) => {
  if (mayBecomeLabel(node, ALERT_LABELS.keys(), context)) return WAIT;
  const variantOf = (key: string): string | undefined => ALERT_LABELS.get(key);
  return promoteTagged(node) ?? promoteLabelled(node, context, variantOf) ?? promoteTitled(node, context, variantOf);
};

/** In a quiz or an FAQ every question has an answer, and none of them is the verdict. */
const followsQuestion = ({ before }: RuleContext): boolean =>
  before.some(
    ({ source }) =>
      QUESTION.test(source.slice(0, LABEL_LENGTH)) ||
      /[?？؟]\**\s*$/.test(source.slice(-LABEL_LENGTH)) ||
      LATER_CHOICE.test(source.slice(-CHOICE_LENGTH)),
  );

/** A bold label with its text on the same line. Above its text, or after other labels, it only heads one more section. */
function standsOut({ source }: BlockNode, { before }: RuleContext): boolean {
  const followsLabel = before.some((node) => node.type === 'paragraph' && node.text.startsWith('**'));
  return !followsLabel && /^\W{0,5}\*\*/.test(source) && !/^[^:：\n]*[:：]?[* ]*\n/.test(source);
}

const VERDICT_LABELS = [...ANSWER_LABELS, ...CONCLUSION_LABELS];

/** A final answer or a verdict. */
export const answerRule: Rule = (node, context) => {
  if (mayBecomeLabel(node, VERDICT_LABELS, context)) return WAIT;
  const ofAnswer = (key: string): string | undefined =>
    ANSWER_LABELS.has(key) && !followsQuestion(context) ? 'success' : undefined;
  const ofVerdict = (key: string): string | undefined =>
    CONCLUSION_LABELS.has(key) && standsOut(node, context) ? 'success' : ofAnswer(key);
  return promoteLabelled(node, context, ofVerdict) ?? promoteTitled(node, context, ofAnswer);
};
