import type { ContentBlock } from '../core/types.js';
import { createBlock } from '../core/wire.js';
import type { Segment } from './segment.js';

/** Reasoning as one block, without the white space around it. */
export class ReasoningText implements Segment {
  private content = '';
  /** White space that joins the content only if more words follow. */
  private gap = '';
  private known: ContentBlock[] = [];

  write(text: string): void {
    const words = text.trimEnd();
    if (words) {
      this.content = this.content ? this.content + this.gap + words : words.trimStart();
      this.gap = '';
      this.known = [createBlock('reasoning', { content: this.content })];
    }
    this.gap += text.slice(words.length);
  }

  blocks(): ContentBlock[] {
    return this.known;
  }
}
