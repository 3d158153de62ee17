// The list of sources with which an answer ends.
import type { Source } from '../../blocks/definitions/sources.js';
import { textOf } from '../../markdown/inline-tokens.js';
import { parseInline } from '../../markdown/inline/parser.js';
import type { BlockNode, InlineNode } from '../../markdown/nodes.js';
import { onlyRemarksFollow } from './closing.js';
import { shareOf } from './labelled-items.js';
import { SOURCES_LABELS } from './labels.js';
import { CONFIDENCE, promote, type Rule } from './rule.js';
import { keyOf } from './titles.js';

/** The rule is tried again for each snapshot until the entries end, so they have a limit. */
const MAX_NODES = 100;
/** It captures the words of a first line, without bold marks or a colon. */
const TITLE_LINE = /^([^\n:：]{2,40}?)[ *:：]*(?:\n|$)/;
/** `[1]`, `[1]:` or `【1】` before an entry. */
const MARK = /^\**[[【](\d+)[\]】](?!\()\**[:.]?\s*/;
const YEAR = /\b(?:1[6-9]|20)\d\d\b/;
/** What parted an address from the words beside it. */
const LOOSE_ENDS = /^[\s:：,.|–—-]+|[\s:：,|–—-]+$|\s*[(（]\s*[)）]|(?<=[\s:：])\.$/g;

/** The title that `node` is or begins with, if that names a list of sources, and the lines under it. */
export function readSourcesTitle(node: BlockNode | undefined): { heading: string; rest: string } | undefined {
  if (node?.type !== 'heading' && node?.type !== 'paragraph') return undefined;
  const [line, words] = TITLE_LINE.exec(node.text) ?? [];
  if (!line || !words || !SOURCES_LABELS.has(keyOf(words.replace(/^\W*\d+\./, '')))) return undefined;
  return { heading: words.replaceAll('*', ''), rest: node.text.slice(line.length) };
}

/** Parts text before each line that opens with a mark. Without a mark at its start it has no entries. */
const markedLines = (text: string): string[] => (MARK.test(text) ? text.split(/\n(?=\**[[【]\d+[\]】])/) : []);

/** The markdown of each entry that `node` holds. */
function entriesIn(node: BlockNode): string[] {
  if (node.type === 'paragraph') return markedLines(node.text);
  if (node.type === 'definition') return [`[${node.label}] <${node.target.href}> ${node.target.title ?? ''}`];
  if (node.type !== 'list' || (node.start ?? 1) !== 1) return [];
  return node.children.map(({ checked, children: [first, second] }) =>
    first?.type === 'paragraph' && !second && checked === undefined ? first.text : '',
  );
}

/** Gives nothing for an entry that a source cannot stand for: one out of turn, or with more than words and one link. */
function readSource(entry: string, index: number): Source | undefined {
  const [mark = '', number = index + 1] = MARK.exec(entry) ?? [];
  const urls = new Set<string>();
  let isPlain = Number(number) === index + 1;
  const wordsOf = (node: InlineNode): string => {
    if (typeof node === 'string') return node;
    if (node.type === 'mark') return node.children.map(wordsOf).join('');
    if (node.type === 'image' || node.type === 'math' || node.type === 'note') isPlain = false;
    const text = textOf([node]);
    if (node.type !== 'link') return text;
    urls.add(node.target.href);
    return node.target.href === text ? '' : text;
  };
  const words = parseInline(entry.slice(mark.length)).nodes.map(wordsOf).join('');
  const title = words.replace(/\s+/g, ' ').replace(LOOSE_ENDS, '');
  const [url = '', otherUrl] = urls;
  return isPlain && !otherUrl && (title || url) ? { title, url } : undefined;
}

/** It is judged once the answer is whole, because only the last such list is what `[1]` in the text cites. */
export const sourcesRule: Rule = (node, context) => {
  const title = readSourcesTitle(node);
  if (!title) return undefined;
  const nodes = [node];
  const entries = markedLines(title.rest);
  if (title.rest && !entries.length) return undefined;
  for (let next = context.following(1); next && nodes.length < MAX_NODES; next = context.following(nodes.length)) {
    const more = entriesIn(next);
    if (!more.length) break;
    nodes.push(next);
    entries.push(...more);
  }
  if (!entries.length || !onlyRemarksFollow(context, nodes.length)) return undefined;
  const items = entries.map(readSource);
  if (!items.every((item) => item !== undefined)) return undefined;
  // The same titles head the sources of a vitamin, or of an error.
  const arePublications = shareOf(items, ({ title, url }) => url !== '' || YEAR.test(title)) >= 0.5;
  const areCited = MARK.test(entries[0] ?? '') || context.hasCitation();
  if (!arePublications && !areCited) return undefined;
  const props = { heading: title.heading, items };
  const level = node.type === 'heading' ? { level: node.level } : {};
  return promote(nodes, 'sources', { ...props, ...level }, CONFIDENCE.nearCertain);
};
