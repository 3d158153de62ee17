// No event says that a page has changed its theme or its language, so this watches for whatever can cause that. One
// watcher serves all elements. At each sign it looks at a few of them, and at the rest only if one of those has changed.
// So a page with a thousand answers pays no more for a hover or a scroll than a page with one.
import { flatPath } from './dom/copy/flat-tree.js';
import { FrameTask } from './frame-task.js';
import { SYSTEM_IS_DARK } from './page-scheme.js';

/**
 * Reads the page around one element. If something has changed, it returns the function that acts on that. The two are
 * apart because a read after each write would make the browser work out its styles again each time.
 */
export type Look = () => (() => void) | undefined;

/** A switch that changes no attribute, such as `:has(:checked)` or `sheet.disabled`, follows one of these events. */
const SIGNS = ['click', 'change', 'keyup', 'load', 'visibilitychange'];
/** A script can also edit a style sheet at any time, with no sign at all. */
const POLL_MS = 500;

/** The document keeps a record of each such list, so all watchers share one. */
let systemScheme: MediaQueryList | undefined;

class PageWatcher {
  readonly looks = new Map<Element, Look>();
  private readonly onScreen = new Set<Element>();
  /** For each observed ancestor, one of the elements inside it. */
  private readonly samples = new WeakMap<Node, WeakRef<Element>>();
  /** Those that were added since the last frame. */
  private readonly newcomers = new Set<Element>();
  private readonly unread = new Set<Element>();
  private readonly listening = new AbortController();
  private readonly timer = setInterval(() => document.hidden || this.check(), POLL_MS);

  private readonly mutations = new MutationObserver((records) =>
    this.check(records.flatMap(({ target }) => this.samples.get(target)?.deref() ?? [])),
  );

  /** Observing costs time in every frame. A lone element is a witness wherever it is, so it needs none. */
  private intersections?: IntersectionObserver;

  private readonly onIntersections = (entries: IntersectionObserverEntry[]): void => {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting && this.looks.has(target)) this.onScreen.add(target);
      else this.onScreen.delete(target);
    }
    this.check();
  };

  /** By the first frame, a newcomer's parent has rendered the slot that it stands in. */
  private readonly nextFrame = new FrameTask(() => {
    for (const element of this.newcomers) this.observeAround(element);
    this.refresh(this.newcomers);
    this.newcomers.clear();
    this.check();
  });

  private readonly onSign = (): void => this.nextFrame.request();

  constructor() {
    systemScheme ??= matchMedia(SYSTEM_IS_DARK);
    systemScheme.addEventListener('change', () => this.check(), { signal: this.listening.signal });
  }

  add(element: Element, look: Look): void {
    this.looks.set(element, look);
    if (this.looks.size > 1) {
      this.intersections ??= new IntersectionObserver(this.onIntersections, { rootMargin: '50%' });
      this.intersections.observe(element);
    }
    this.observeAround(element);
    this.observeDocument(element.ownerDocument);
    this.newcomers.add(element);
    this.nextFrame.request();
    // All that one script adds are read together, before any of them renders.
    if (this.unread.size === 0) queueMicrotask(() => this.readUnread());
    this.unread.add(element);
  }

  remove(element: Element): void {
    for (const elements of [this.looks, this.onScreen, this.newcomers]) elements.delete(element);
    this.intersections?.unobserve(element);
  }

  dispose(): void {
    clearInterval(this.timer);
    this.nextFrame.cancel();
    this.listening.abort();
    this.mutations.disconnect();
  }

  private readUnread(): void {
    this.refresh(this.unread);
    this.unread.clear();
  }

  private observeAround(element: Element): void {
    const sample = new WeakRef(element);
    for (const node of flatPath(element)) {
      if (!this.samples.has(node)) this.mutations.observe(node, { attributes: true });
      this.samples.set(node, sample);
    }
  }

  private observeDocument(page: Document): void {
    const { signal } = this.listening;
    for (const type of SIGNS) page.addEventListener(type, this.onSign, { capture: true, signal });
    if (!page.head) return;
    this.mutations.observe(page.head, { attributes: true, characterData: true, childList: true, subtree: true });
  }

  /** The first element is always among the witnesses, because none may be on screen, and a popup has no box. */
  private check(suspects: Element[] = []): void {
    const [first] = this.looks.keys();
    if (!first) return;
    const witnesses = new Set([first, ...this.onScreen, ...suspects]);
    // An element gets other ancestors, without being moved, when it is given to another slot.
    for (const element of witnesses) this.observeAround(element);
    if (!this.refresh(witnesses)) return;
    this.refresh(this.looks.keys());
    // An element in a slot of another, such as a chat's, sees its new surroundings only now.
    this.refresh(this.looks.keys());
  }

  /** Returns whether any of `elements` has changed. */
  private refresh(elements: Iterable<Element>): boolean {
    const changes = [...elements].flatMap((element) => this.looks.get(element)?.() ?? []);
    for (const apply of changes) apply();
    return changes.length > 0;
  }
}

let watcher: PageWatcher | undefined;

/** Calls `look` before `element` is first painted, and whenever the page around it may have changed. */
export function watchPage(element: Element, look: Look): void {
  // A DOM for unit tests has no layout, and so nothing to watch.
  if (!globalThis.IntersectionObserver || !globalThis.matchMedia) return;
  watcher ??= new PageWatcher();
  watcher.add(element, look);
}

export function unwatchPage(element: Element): void {
  watcher?.remove(element);
  if (watcher?.looks.size !== 0) return;
  watcher.dispose();
  watcher = undefined;
}
