import type { Source } from '../../blocks/definitions/sources.js';
import type { ContentBlock } from '../../core/types.js';
import { createBlock } from '../../core/wire.js';
import type { Citation } from '../citations.js';
import { withoutUndefined } from '../parts.js';

/** Addresses that differ only in an anchor or in tracking parameters lead to the same page. */
const NOISE = /#(?![/!]).*$|[?&]utm_\w+=[^&#]*/g;

/** An answer's sources, each once, in the order in which they first came. */
export class SourceList {
  private readonly items: Source[] = [];
  private readonly indexOfKey = new Map<string, number>();
  private known?: ContentBlock[] = [];

  /** Gives the source's number, unless it has neither address nor title. */
  add({ url, title, snippet, number = 0 }: Citation): number | undefined {
    const key = url.replace(NOISE, '').replace(/\/$/, '') || title;
    if (!key) return undefined;
    const next = this.items.length;
    // A source that the model gave a number of its own stays apart, or all later numbers would be off.
    const index = number > next ? next : (this.indexOfKey.get(key) ?? next);
    const listed = this.items[index];
    if (!listed || (title && !listed.title) || (snippet && !listed.snippet)) {
      this.indexOfKey.set(key, index);
      this.items[index] = withoutUndefined({
        title: listed?.title || title,
        url: listed?.url ?? url,
        snippet: listed?.snippet ?? snippet,
      });
      this.known = undefined;
    }
    return index + 1;
  }

  blocks(): ContentBlock[] {
    this.known ??= [createBlock('sources', { items: this.items.slice() })];
    return this.known;
  }
}
