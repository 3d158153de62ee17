import type { LitElement, ReactiveController } from 'lit';
import type { Conversation } from '../../src/chat/conversation.js';
import { GroupWindow, type Gap, type Place } from '../base/dom/group-window.js';
import { GROUP_SIZES, groupsOf, withSettling, type Group } from '../base/dom/groups.js';
import { holdsSelection } from '../base/dom/selection.js';
import { FrameTask } from '../base/frame-task.js';
import { loadableTags, loadElement, type ElementClass } from '../base/load-element.js';
import type { FollowController } from './follow-controller.js';
import type { OutkitMessage } from './message.js';
import { renderNow } from './render-now.js';
import { ScrollAnchor } from './scroll-anchor.js';

/** Up to this many messages all stay in the page, so that the browser's find sees them. */
const ORDINARY_LENGTH = 100;
/** This many of the latest messages are laid out even off screen. */
const ALWAYS_LAID_OUT = 20;
/** The room above a message that takes the focus, so that its ring shows. */
const RING_ROOM_PX = 16;

const indexOf = (group: HTMLElement): number => Number(group.dataset.from) / GROUP_SIZES.messages;

/** The browser only guesses the height of a group that it skips, so scrolling back to one can jump. */
const laidOutNearEnd = (group: Group, count: number): Group =>
  count - group.to < ALWAYS_LAID_OUT ? withSettling(group, { isSettled: false }) : group;

const takesKeys = (target: unknown): boolean =>
  target instanceof HTMLElement &&
  (target.isContentEditable || target.matches('input, textarea, select, audio, video'));

async function preload(tag: string): Promise<void> {
  await loadElement(tag);
  const element: ElementClass | undefined = customElements.get(tag);
  await element?.preload?.();
}

/** Of a long conversation, keeps only the messages near the view in the host's `.scroller`. On paper it has them all. */
export class WindowController implements ReactiveController {
  private window = new GroupWindow();
  private conversationId?: string;
  private isLong = false;
  private scroller?: HTMLElement;
  private anchor?: ScrollAnchor;
  private listening?: AbortController;
  /** The group that the reader has asked for with a gap's button, until the focus is in it. */
  private wanted?: number;
  private focusedButton?: Element | null;
  /** Set while the page is printed. */
  private beforePrint?: { scrollTop: number };
  /** Rendering in a resize observer's callback would be reported as a loop. */
  private readonly nextFrame = new FrameTask(() => this.host.requestUpdate());

  constructor(
    private readonly host: LitElement,
    private readonly following: FollowController,
  ) {
    host.addController(this);
  }

  private get groups(): HTMLElement[] {
    return [...(this.scroller?.querySelectorAll<HTMLElement>('.group') ?? [])];
  }

  /** What to render for each group of the conversation's messages. */
  placesOf({ id, shown }: Conversation): Place[] {
    if (id !== this.conversationId) this.window = new GroupWindow();
    this.conversationId = id;
    const wasLong = this.isLong;
    this.isLong = shown.filter(({ role }) => role !== 'system').length > ORDINARY_LENGTH;
    // Printing cannot wait for a download, and any block may be among the messages that have not been shown. A block
    // whose element fails to load here tries again, and reports it.
    if (this.isLong && !wasLong) void Promise.allSettled(loadableTags().map(preload));

    const groups = groupsOf(shown.length, GROUP_SIZES.messages);
    if (!this.isLong || this.beforePrint) return groups.map((group) => laidOutNearEnd(group, shown.length));
    const inUse = this.groups.filter((group) => group.matches(':focus-within') || holdsSelection(group));
    const held = new Set(inUse.map(indexOf));
    if (this.wanted !== undefined) held.add(this.wanted);
    return this.window.placesOf(groups, held);
  }

  /** Takes the view and the focus to the nearest message of a gap. */
  enter({ nearest, side }: Gap): void {
    this.wanted = Math.floor(nearest / GROUP_SIZES.messages);
    this.renderAtOnce();
    const group = this.groups.find((each) => indexOf(each) === this.wanted);
    this.wanted = undefined;
    const messages = [...(group?.querySelectorAll<OutkitMessage>('outkit-message') ?? [])];
    const message = messages.at(side === 'before' ? -1 : 0);
    if (!message || !this.scroller) return;
    message.focus({ preventScroll: true });
    const top = message.getBoundingClientRect().top - this.scroller.getBoundingClientRect().top;
    this.scroller.scrollTop += top - RING_ROOM_PX;
  }

  hostConnected(): void {
    if (this.host.hasUpdated) this.hostUpdated();
  }

  hostUpdate(): void {
    this.focusedButton = this.scroller?.querySelector('.gap-button:focus');
  }

  hostUpdated(): void {
    if (this.focusedButton && !this.focusedButton.isConnected) this.scroller?.focus({ preventScroll: true });
    if (!this.listening && this.host.isConnected) this.listen();
  }

  hostDisconnected(): void {
    this.listening?.abort();
    this.listening = undefined;
  }

  private listen(): void {
    const scroller = this.host.renderRoot.querySelector<HTMLElement>('.scroller');
    const column = scroller?.querySelector(':scope > .column');
    if (!scroller || !column) return;
    this.scroller = scroller;
    this.anchor = new ScrollAnchor(scroller);
    this.listening = new AbortController();
    const { signal } = this.listening;
    scroller.addEventListener('scroll', this.onScroll, { passive: true, signal });
    scroller.addEventListener('keydown', this.onKey, { signal });

    const observer = new ResizeObserver(this.onResize);
    for (const box of [scroller, column]) observer.observe(box);
    signal.addEventListener('abort', () => observer.disconnect());

    const print = matchMedia('print');
    addEventListener('beforeprint', () => this.setPrinting(true), { signal });
    addEventListener('afterprint', () => this.setPrinting(print.matches), { signal });
    print.addEventListener('change', ({ matches }) => this.setPrinting(matches), { signal });
    this.setPrinting(print.matches);
  }

  private readonly onScroll = (): void => {
    if (this.measure()) this.host.requestUpdate();
  };

  private readonly onResize = (): void => {
    if (!this.following.isFollowing && !this.beforePrint) this.anchor?.restore();
    if (this.measure()) this.nextFrame.request();
  };

  /** The browser would glide to where the end was when the key went down, and the groups on the way move that. */
  private readonly onKey = (event: KeyboardEvent): void => {
    const { key, shiftKey, altKey, defaultPrevented } = event;
    if (!this.isLong || !this.scroller || (key !== 'Home' && key !== 'End')) return;
    if (defaultPrevented || shiftKey || altKey || takesKeys(event.composedPath()[0])) return;
    event.preventDefault();
    if (key === 'End') this.following.follow();
    else this.scroller.scrollTop = 0;
  };

  /** Tells the window where the view is. Returns whether the host has to render other groups. */
  private measure(): boolean {
    const { scroller, window } = this;
    if (this.beforePrint || !scroller?.clientHeight) return false;
    const { groups } = this;
    for (const group of groups) window.setHeight(indexOf(group), group.offsetHeight);
    const { isFollowing } = this.following;
    this.anchor?.note(this.isLong && !isFollowing ? groups.flatMap((group) => [...group.children]) : []);
    const hasMoved = isFollowing
      ? window.moveToEnd(scroller.clientHeight)
      : window.moveTo(scroller.scrollTop, scroller.clientHeight);
    return hasMoved && this.isLong;
  }

  private setPrinting(isPrinting: boolean): void {
    const { beforePrint, scroller } = this;
    if (!scroller || isPrinting === !!beforePrint) return;
    this.beforePrint = isPrinting ? { scrollTop: scroller.scrollTop } : undefined;
    if (!this.isLong) return;
    this.renderAtOnce();
    if (beforePrint) scroller.scrollTop = beforePrint.scrollTop;
  }

  private renderAtOnce(): void {
    this.host.requestUpdate();
    renderNow(this.host);
  }
}
