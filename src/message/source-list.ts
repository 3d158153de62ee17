import type { Source } from '../blocks/definitions/sources.js';
import type { ContentBlock } from '../core/types.js';
import { createBlock } from '../core/wire.js';

/** Addresses that differ only in these lead to the same page. */
const NOISE = /#(?![/!]).*$|[?&]utm_\w+=[^&#]*/g;

/** An answer's sources, each once, in the order in which they first came. */
export class SourceList {
  private readonly items: Source[] = [];
  private readonly places = new Map<string, number>();
  private snapshot?: ContentBlock[] = [];

  /** Returns the source's number, or 0 if it has neither address nor title. One that is `number`ed next stays apart. */
  add(url = '', title = '', number = 0): number {
    const key = url.replace(NOISE, '').replace(/\/$/, '') || title;
    if (!key) return 0;
    const { length } = this.items;
    const place = number > length ? length : (this.places.get(key) ?? length);
    const known = this.items[place];
    if (!known || (title && !known.title)) {
      this.places.set(key, place);
      this.items[place] = { title, url: known?.url ?? url };
      this.snapshot = undefined;
    }
    return place + 1;
  }

  blocks(): ContentBlock[] {
    return (this.snapshot ??= [createBlock('sources', { items: this.items.slice() })]);
  }
}
