import type { ContentBlock } from '../core/types.js';
import { createBlock } from '../core/wire.js';
import type { Segment } from './segment.js';

/** Two bold titles with nothing between them. Some servers pass a model's summaries on like that. */
const GLUED_TITLES = /([^\s*]\*\*)(?=\*\*[\p{Lu}\p{Lo}])/gu;
/** How much of the earlier text such a place may reach back into. */
const GLUE_LENGTH = 5;

/** Reasoning as one block, without the white space around it. */
export class ReasoningText implements Segment {
  /** The content is these two. Only the short end can still change. */
  private start = '';
  private end = '';
  /** White space that joins the content only if more words follow. */
  private gap = '';
  private known: ContentBlock[] = [];

  write(text: string): void {
    const words = text.trimEnd();
    if (words) {
      const tail = (this.end ? this.end + this.gap + words : words.trimStart()).replace(GLUED_TITLES, '$1\n\n');
      this.start += tail.slice(0, -GLUE_LENGTH);
      this.end = tail.slice(-GLUE_LENGTH);
      this.gap = '';
      this.known = [createBlock('reasoning', { content: this.start + this.end })];
    }
    this.gap += text.slice(words.length);
  }

  blocks(): ContentBlock[] {
    return this.known;
  }
}

/** The blocks of an answer that has ended. Reasoning that is all there is stays open, or the reader would see nothing. */
export function withLoneReasoningOpen(blocks: ContentBlock[]): ContentBlock[] {
  const [only] = blocks;
  if (blocks.length !== 1 || only?.type !== 'component' || only.component !== 'reasoning') return blocks;
  return [createBlock('reasoning', { ...only.props, open: true })];
}
