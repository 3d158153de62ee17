// A citation's number in the text. The card that tells of its source loads when a reader first asks for one.
import type { Source } from '../../src/blocks/definitions/sources.js';
import { sketch, type SketchElement } from '../base/dom/patch.js';
import type { ResolvedStrings } from '../base/strings.js';
import { phrase } from '../base/words.js';
import { linkTo } from '../base/url-policy.js';
import type { CitationElement, Trigger } from './citation-popup.js';

/** Not every browser says in a click what made it, so the press before it is remembered. */
let isTouch = false;
let hasLoadFailed = false;

async function requestCard(citation: CitationElement, trigger: Trigger): Promise<void> {
  const cards = await import('./citation-popup.js').catch(() => undefined);
  hasLoadFailed = !cards;
  cards?.openCard(citation, trigger);
}

const HANDLERS = {
  onpointerdown({ pointerType }: PointerEvent): void {
    isTouch = pointerType === 'touch';
  },
  onpointerenter(this: CitationElement, { pointerType }: PointerEvent): void {
    if (pointerType !== 'touch') void requestCard(this, 'hover');
  },
  onfocus(this: CitationElement): void {
    if (this.matches(':focus-visible')) void requestCard(this, 'focus');
  },
  /** A finger cannot hover, so its first tap shows the card in place of following the link. */
  onclick(this: CitationElement, event: MouseEvent): void {
    const isFirstTap = isTouch && !hasLoadFailed && !this.hasAttribute('aria-describedby');
    isTouch = false;
    if (!isFirstTap && this.hasAttribute('href')) return;
    event.preventDefault();
    void requestCard(this, 'press');
  },
};

/** A link to the source or, where it has no address that may be linked, a button that shows its card. */
export function citationSketch(number: string, source: Source, strings: ResolvedStrings): SketchElement {
  const link = source.url ? linkTo(source.url) : undefined;
  const name = phrase(strings, 'citation', { number, title: source.title || source.url });
  const attributes = { ...link, class: 'citation', part: 'link', 'aria-label': name };
  return { ...sketch(link ? 'a' : 'button', attributes, [number]), properties: { source, ...HANDLERS } };
}
