// Reads the line that opens a section of a procedure or a plan, such as `### Step 2: Mix` or `**Day 1:** Rome`.
import type { BlockNode, Paragraph } from '../../markdown/nodes.js';
import { readMarker, type Marker } from './markers.js';
import { widthOf } from './titles.js';

export interface SectionTitle {
  marker: Marker;
  /** The marker as it shows, with any emoji before it. */
  label: string;
  title: string;
  /** The level of a heading. A line that only looks like one has none. */
  level?: number;
  /** The rest of the title's paragraph, with which the section's content begins. */
  rest?: Paragraph;
}

/**
 * What may stand before a marker. It captures an emoji, bold marks, and an emoji inside those. A sign of ASCII is no
 * emoji: `# Step 1` or `// Step 1` inside a paragraph is a comment in code.
 */
const OPENING = /^([^\p{L}\s!-~“]{1,4} ?)?(\*\*)?([^\p{L}\s!-~“]{1,4} ?)?/u;
/**
 * What makes a marker a title, and not the first words of a sentence: a colon, a dash or a full stop before more than a
 * number, or a bracket. It captures the marks of a bold that closes there.
 */
const SEPARATOR = /^(\*\*)? ?(?:[:：]|[.、|–—-](?= ?[^\d\s])|(?=[(（]))(\*\*)?\s*/;
/** A longer line after the marker is the section's first sentence. */
const MAX_TITLE_WIDTH = 90;
const ENDS_AS_SENTENCE = /[.。]\s*$/;

/** Parts what follows a marker into the title and the text after it. */
function splitTitle(text: string, { isInBold }: { isInBold: boolean }): [title: string, rest: string] {
  const [line = ''] = text.split('\n', 1);
  const boldEnd = isInBold ? line.indexOf('**') : -1;
  if (boldEnd >= 0) return [line.slice(0, boldEnd), text.slice(boldEnd).replace(/^\*\*[:：]?/, '')];
  const isSentence = widthOf(line) > MAX_TITLE_WIDTH || (line === text && ENDS_AS_SENTENCE.test(line));
  if (!isInBold && isSentence) return ['', text];
  return [isInBold ? line.replace(/\*$/, '') : line, text.slice(line.length)];
}

/** An open line counts as soon as no more text can change that it is one. */
export function readSectionTitle(node: BlockNode | undefined): SectionTitle | undefined {
  if (node?.type !== 'heading' && node?.type !== 'paragraph') return undefined;
  const [opening = '', emoji = '', bold, innerEmoji = ''] = OPENING.exec(node.text) ?? [];
  const marker = readMarker(node.text.slice(opening.length));
  if (!marker) return undefined;
  const label = emoji + innerEmoji + marker.text;
  const after = node.text.slice(opening.length + marker.text.length);
  const [separator, closesBefore, closesAfter] = SEPARATOR.exec(after) ?? [];
  const isAlone = /^(\*\*)? *\n/.test(after) || (!node.open && /^(\*\*)?\s*$/.test(after));

  if (node.type === 'heading') {
    const isSpaced = marker.unit === 'step' && /^(\*\*)?\s+\p{L}/u.test(after);
    if (separator === undefined && !isAlone && !isSpaced) return undefined;
    const title = after.slice(separator?.length).replaceAll('**', '');
    return { marker, label, title: title.replace(/^\*$|[:：]\s*$/, '').trim(), level: node.level };
  }
  // With neither a heading nor bold, only a step is sure enough.
  if ((separator === undefined && !isAlone) || (!bold && (marker.unit !== 'step' || separator?.trim() === ''))) {
    return undefined;
  }
  const isInBold = !!bold && !closesBefore && !closesAfter && !isAlone;
  const text = isAlone ? after.replace(/^\*\*/, '') : after.slice(separator?.length);
  const startsBelow = separator?.includes('\n');
  const [title, rest] = startsBelow ? ['', text] : splitTitle(text, { isInBold });
  const source = rest.trimStart();
  const section = { marker, label, title: title.replace(/[:：]\s*$/, '').trim() };
  return source ? { ...section, rest: { ...node, text: source, source, gap: '' } } : section;
}

/** Parts a paragraph before each further line of it that opens a section. */
export function splitAtSectionTitles(node: BlockNode): BlockNode[] {
  if (node.type !== 'paragraph' || !node.text.includes('\n')) return [node];
  const parts: Paragraph[] = [];
  const lines = node.text.split('\n');
  for (const [index, line] of lines.entries()) {
    const open = node.open && index === lines.length - 1;
    const part = { ...node, text: line, source: line, gap: index ? '' : node.gap, open };
    const last = parts.at(-1);
    if (last && !readSectionTitle(part)) {
      const text = `${last.text}\n${line}`;
      Object.assign(last, { text, source: text, open });
    } else {
      parts.push(part);
    }
  }
  return parts.length > 1 ? parts : [node];
}
