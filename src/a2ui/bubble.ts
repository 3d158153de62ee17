// An action in the words that a chat shows as the reader's turn.
import { isRecord, type Props } from '../core/values.js';
import { plainText } from '../markdown/inline/parser.js';
import type { SurfaceNode } from './node.js';

export interface YesAndNo {
  yes: string;
  no: string;
}

const MAX_LINES = 12;
const MAX_LINE_LENGTH = 200;

/** `bookTable` and `book_table` as "Book table". */
export function inWords(name: string): string {
  const words = name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[\s_-]+/g, ' ')
    .trim()
    .toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The text inside a component, such as a button's caption. */
export function wordsIn(node: SurfaceNode): string {
  const texts = [...node.all()].map(({ shown }) =>
    shown?.content.type === 'Text' ? plainText(shown.content.text) : '',
  );
  return texts.filter(Boolean).join(' ');
}

function valueInWords(value: unknown, words: YesAndNo): string {
  if (typeof value === 'boolean') return value ? words.yes : words.no;
  if (typeof value !== 'object') return String(value);
  const items = Object.values(value ?? {}).map((item) => valueInWords(item, words));
  return items.filter(Boolean).join(', ');
}

function linesOf(context: Props, words: YesAndNo): string[] {
  return Object.entries(context).flatMap(([name, value]) => {
    if (isRecord(value)) return linesOf(value, words);
    const text = valueInWords(value, words);
    return text ? `${inWords(name)}: ${text}` : [];
  });
}

const shortened = (line: string): string =>
  line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line;

/** The button's caption, and under it a line for each value that goes with the action. */
export function bubbleOf(button: SurfaceNode, name: string, context: Props, words: YesAndNo): string {
  const lines = [button.shown?.label || wordsIn(button) || inWords(name), ...linesOf(context, words)];
  return (lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES), '…'] : lines).map(shortened).join('\n');
}
