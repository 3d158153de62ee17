import { tryNormalize } from '../../blocks/base/definition.js';
import { sourcesBlock, type Source } from '../../blocks/definitions/sources.js';
import type { ComponentBlock, ContentBlock } from '../../core/types.js';
import { createBlock } from '../../core/wire.js';
import type { Citation } from '../citations.js';
import { withoutUndefined } from '../parts.js';
import { keyOfSource, mergeSources } from './merge-sources.js';

/** The first entry of a list that the model has numbered. */
const NUMBERED_ENTRY = /^[-* ]*[[【]?1[\].)】]/m;

/** Only a list that the model wrote has a heading. */
const isWrittenList = (block: ContentBlock): block is ComponentBlock =>
  block.type === 'component' && block.component === sourcesBlock.name && !!block.props.heading;

/** An answer's sources, each once, in the order in which they first came. */
export class SourceList {
  private readonly items: Source[] = [];
  private readonly indexOfKey = new Map<string, number>();
  /** Marks in the text may stand for these sources by their numbers. */
  private areMarked = false;
  /** The block that was last made, and the written list that went into it. */
  private known?: { block: ContentBlock; written?: ComponentBlock };

  /** Gives the source's number, unless it has neither address nor title. */
  add({ url, title, snippet, isMarked, number = 0 }: Citation): number | undefined {
    const key = keyOfSource({ url, title });
    if (!key) return undefined;
    if (!this.areMarked && (isMarked || number)) {
      this.areMarked = true;
      this.known = undefined;
    }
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

  /** `blocks` with these sources last or, where the model wrote a list of its own, in that list. */
  addTo(blocks: ContentBlock[]): ContentBlock[] {
    if (!this.items.length) return blocks;
    const written = blocks.findLast(isWrittenList);
    if (!this.known || this.known.written !== written) this.known = { written, block: this.blockWith(written) };
    const { block } = this.known;
    return written ? blocks.map((each) => (each === written ? block : each)) : [...blocks, block];
  }

  private blockWith(written: ComponentBlock | undefined): ContentBlock {
    const props = written && tryNormalize(sourcesBlock, written.props);
    if (!props) return createBlock(sourcesBlock.name, { items: this.items.slice() });
    const leads = !this.areMarked && NUMBERED_ENTRY.test(written.fallback ?? '') ? 'written' : 'given';
    return createBlock(sourcesBlock.name, { ...props, items: mergeSources(props.items, this.items, leads) });
  }
}
