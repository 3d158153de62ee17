// The ways in which a model names what follows: a title on a line of its own, or a label that opens a paragraph.
import type { BlockNode } from '../../markdown/nodes.js';

export interface Title {
  /** Markdown, without its bold marks and its colon. */
  text: string;
  /** The level of a heading. A line that only looks like one has none. */
  level?: number;
}

export interface Label {
  text: string;
  isBold: boolean;
  /** What follows it in its paragraph. */
  rest: string;
}

const MAX_TITLE_LENGTH = 80;
const BOLD_LINE = /^(?:[^\p{L}\d\s*]+ ?)?\*\*[^*\n]+\*\* ?[:：]?$/u;
const LINE_WITH_COLON = /^[^\n.!?。]{1,40}[:：]$/;
const FINAL_COLON = /\s*[:：]\**\s*$/;

export const EMOJI = String.raw`(?:\p{Extended_Pictographic}\ufe0f? ?)?`;
/**
 * `Tip:`, `**Tip:**`, `**Tip**:`, `**Tip**` before a line break, or `**Tip: ` where the bold goes on. It captures the
 * bold marks, the words, and the colon of that last form.
 */
const LABEL = new RegExp(
  String.raw`^${EMOJI}(\*\*|)${EMOJI}([\p{L}; ]{1,24}?) ?(?:[:：] ?\1|\1 ?[:：]|\*\* *\n|([:：]))\s*`,
  'u',
);

export const endsInColon = (text: string): boolean => FINAL_COLON.test(text.slice(-MAX_TITLE_LENGTH));

/** The form in which words are looked up. A capital dotted I leaves its dot behind in lower case. */
export const keyOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/^[^\p{L}\d]+|\u0307/gu, '')
    .trim();

/** For a block whose own icon stands before its title. */
export const withoutEmoji = (title: string): string => title.replace(/^[^\p{L}!-~]+/u, '');

/** A finished heading, bold line, or short line that ends in a colon. */
export function readTitle(node: BlockNode | undefined): Title | undefined {
  if (node?.type !== 'heading' && node?.type !== 'paragraph') return undefined;
  if (node.open || node.text.length > MAX_TITLE_LENGTH) return undefined;
  const line = node.text.trim();
  if (node.type === 'paragraph' && !BOLD_LINE.test(line) && !LINE_WITH_COLON.test(line)) return undefined;
  const text = line.replaceAll('**', '').replace(FINAL_COLON, '');
  return node.type === 'heading' ? { text, level: node.level } : { text };
}

export function readLabel(paragraph: string): Label | undefined {
  const [whole, marks, text, colonInBold] = LABEL.exec(paragraph) ?? [];
  if (!whole || !text) return undefined;
  // A lone star is the first half of the marks that close the label.
  const rest = paragraph.length === whole.length + 1 && paragraph.endsWith('*') ? '' : paragraph.slice(whole.length);
  return { text, isBold: marks !== '', rest: colonInBold && rest ? `**${rest}` : rest };
}

/** How far a text reaches on a line, in which a Chinese, Japanese or Korean character is as wide as two letters. */
export const widthOf = (text: string): number => text.replace(/[\u3000-\ud7af\uff00-\uff60]/g, '..').length;
