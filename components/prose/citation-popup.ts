// When a citation's card opens and closes. One card is open at a time.
import type { Source } from '../../src/blocks/definitions/sources.js';
import { FrameTask } from '../base/frame-task.js';
import { register } from '../base/load-element.js';
import { OutkitCitationCard } from './citation-card.js';

export interface CitationElement extends HTMLElement {
  source: Source;
}

/** How the reader asked for a card, which decides how soon it opens. */
export type Trigger = 'hover' | 'focus' | 'press';

const CARD_ID = 'citation-card';
/** A pointer that only crosses a citation opens nothing. */
const OPEN_DELAY_MS = 120;
/** The time that a pointer has to get from the citation to its card. */
const CLOSE_DELAY_MS = 250;
/** Between the card and its citation, and between the card and the viewport's edges. */
const GAP_PX = 6;
const EDGE_PX = 8;

let current: Popup | undefined;
let openTimer: ReturnType<typeof setTimeout> | undefined;

/** Puts the card under its citation, or above it where there is more room, and inside the viewport. */
function place(card: HTMLElement, anchor: DOMRect, viewport: { width: number; height: number }): void {
  // Under CSS `zoom` the card's own pixels are larger than the viewport's.
  const zoom = card.currentCSSZoom ?? 1;
  card.style.maxWidth = `${(viewport.width - 2 * EDGE_PX) / zoom}px`;
  const { width, height } = card.getBoundingClientRect();
  const roomBelow = viewport.height - anchor.bottom - GAP_PX - EDGE_PX;
  const roomAbove = anchor.top - GAP_PX - EDGE_PX;
  const isBelow = height <= roomBelow || roomBelow >= roomAbove;
  const top = isBelow ? anchor.bottom + GAP_PX : anchor.top - GAP_PX - height;
  const left = anchor.left + (anchor.width - width) / 2;
  const within = (start: number, room: number): number => Math.max(EDGE_PX, Math.min(start, room - EDGE_PX));
  card.style.left = `${within(left, viewport.width - width) / zoom}px`;
  card.style.top = `${within(top, viewport.height - height) / zoom}px`;
}

/**
 * An open card. It follows its citation in the DOM, where a screen reader finds it, and shows in the top layer, where
 * no scroller clips it.
 */
class Popup {
  private readonly card = document.createElement('outkit-citation-card');
  private readonly listening = new AbortController();
  /** No event tells when streaming text moves or replaces the citation, so an open card looks in each frame. */
  private readonly following = new FrameTask(() => this.follow());
  private readonly visibility = new IntersectionObserver((entries) => this.onVisibility(entries));
  private hasBeenInView = false;
  private closeTimer?: ReturnType<typeof setTimeout>;

  constructor(readonly citation: CitationElement) {}

  open(): void {
    const { card, citation } = this;
    card.id = CARD_ID;
    card.popover = 'manual';
    card.source = citation.source;
    citation.after(card);
    citation.setAttribute('aria-describedby', CARD_ID);
    card.showPopover();
    this.listen();
    this.visibility.observe(citation);
    this.following.request();
  }

  close(): void {
    clearTimeout(this.closeTimer);
    this.listening.abort();
    this.following.cancel();
    this.visibility.disconnect();
    this.citation.removeAttribute('aria-describedby');
    this.card.remove();
    current = undefined;
  }

  private follow(): void {
    const { card, citation } = this;
    if (!citation.isConnected || !citation.matches('.citation')) {
      this.close();
      return;
    }
    card.source = citation.source;
    const { ownerDocument } = citation;
    const viewport = ownerDocument.defaultView?.visualViewport;
    // A reader who has pinched into the page sees less of it, but the card belongs to the whole layout.
    const scale = viewport?.scale ?? 1;
    const size = { width: (viewport?.width ?? innerWidth) * scale, height: (viewport?.height ?? innerHeight) * scale };
    place(card, citation.getBoundingClientRect(), size);
    this.following.request();
  }

  private listen(): void {
    const { card, citation } = this;
    const { signal } = this.listening;
    for (const element of [citation, card]) {
      element.addEventListener('pointerenter', () => clearTimeout(this.closeTimer), { signal });
      element.addEventListener('pointerleave', (event) => this.onLeave(event), { signal });
    }
    citation.addEventListener('blur', (event) => this.onBlur(event), { signal });
    // The citation may stand in a header that sorts, which a click on the card must not do.
    card.addEventListener('click', (event) => event.stopPropagation(), { signal });
    citation.ownerDocument.addEventListener('pointerdown', (event) => this.onPress(event), { signal, capture: true });
    citation.ownerDocument.addEventListener('keydown', (event) => this.onKey(event), { signal, capture: true });
  }

  /** The card closes when its citation is scrolled away, but not while focus is still scrolling that into view. */
  private onVisibility(entries: IntersectionObserverEntry[]): void {
    if (entries.at(-1)?.isIntersecting) this.hasBeenInView = true;
    else if (this.hasBeenInView) this.close();
  }

  private onLeave({ pointerType }: PointerEvent): void {
    if (pointerType === 'touch' || this.citation.matches(':focus-visible')) return;
    clearTimeout(this.closeTimer);
    this.closeTimer = setTimeout(() => this.close(), CLOSE_DELAY_MS);
  }

  private onBlur({ relatedTarget }: FocusEvent): void {
    if (relatedTarget !== this.card && !this.card.matches(':hover')) this.close();
  }

  private onPress(event: PointerEvent): void {
    const path = event.composedPath();
    if (!path.includes(this.card) && !path.includes(this.citation)) this.close();
  }

  /** Escape closes the card alone, and not also the dialog that the answer may be in. */
  private onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    clearTimeout(openTimer);
    this.close();
  }
}

/** Whether the reader still wants the card, after the time that it took to load or the delay of a hover. */
function isWanted(citation: CitationElement, trigger: Trigger): boolean {
  return citation.isConnected && (trigger === 'press' || citation.matches(`:${trigger}`));
}

export function openCard(citation: CitationElement, trigger: Trigger): void {
  register('outkit-citation-card', OutkitCitationCard);
  const open = (): void => {
    if (current?.citation === citation || !isWanted(citation, trigger)) return;
    current?.close();
    current = new Popup(citation);
    current.open();
  };
  clearTimeout(openTimer);
  if (trigger === 'hover') openTimer = setTimeout(open, OPEN_DELAY_MS);
  else open();
}
