// Loaded on first use. A modal `<dialog>` lies in the top layer, which no ancestor can clip or transform, and makes
// the rest of the page inert. The Fullscreen API would do as much, but an iPhone offers it only for video.
import { css } from 'lit';

const { styleSheet } = css`
  dialog {
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    margin: 0;
    padding: 0;
    overflow: hidden auto;
    overscroll-behavior: contain;
    border: 0;
    background-color: var(--_bg);
    color: inherit;
    scrollbar-width: none;
  }
  /* Some browsers keep the wheel and the finger from the page behind only if the dialog has something to scroll. */
  dialog::after {
    content: '';
    display: block;
    height: 1px;
  }
  dialog > .frame {
    position: sticky;
    top: 0;
    display: flex;
    flex-direction: column;
    height: 100%;
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left);
    border: 0;
    border-radius: 0;
  }
`;

interface ScrollPosition {
  left: number;
  top: number;
}

type ScrollPositions = Map<Element, ScrollPosition>;

/** Whatever scrolls in a block can take the focus, so the thousands of cells in a table need no look. */
function scrollersIn(root: ParentNode): Element[] {
  return [...root.querySelectorAll('[tabindex], [nested]')].flatMap((element) =>
    element.shadowRoot ? scrollersIn(element.shadowRoot) : element,
  );
}

function scrollPositionsIn(root: Element): ScrollPositions {
  return new Map(scrollersIn(root).map((each) => [each, { left: each.scrollLeft, top: each.scrollTop }]));
}

interface DialogOptions {
  name: string;
  onClose: () => void;
}

/** Holds the `.frame` around `button` from the moment it is made. The frame itself moves, so it keeps all its state. */
export class FullScreenDialog {
  private readonly dialog = document.createElement('dialog');
  /** It has the frame's place and height, so that the page behind does not move. */
  private readonly placeholder = document.createElement('div');
  private readonly frame: HTMLElement;
  private readonly listening = new AbortController();
  /** If the page hides the block, a dialog that nobody sees would leave the page inert. */
  private readonly observer = new ResizeObserver(() => {
    if (!this.dialog.offsetWidth) this.close();
  });
  /** A move resets scrolling. These are the positions before the move, and what the larger box allowed of them. */
  private readonly scrolledInPage: ScrollPositions;
  private readonly scrolledOnOpening: ScrollPositions;

  constructor(
    readonly button: HTMLElement,
    private readonly options: DialogOptions,
  ) {
    const frame = button.closest<HTMLElement>('.frame');
    const root = button.getRootNode();
    if (!frame || !(root instanceof ShadowRoot) || !styleSheet) {
      throw new Error('A full-screen button must stand inside a `.frame` in a shadow root.');
    }
    if (!root.adoptedStyleSheets.includes(styleSheet)) root.adoptedStyleSheets.push(styleSheet);
    this.frame = frame;
    this.scrolledInPage = scrollPositionsIn(frame);
    this.show();
    for (const [scroller, position] of this.scrolledInPage) scroller.scrollTo(position);
    this.scrolledOnOpening = scrollPositionsIn(frame);
    this.listen();
  }

  close(): void {
    const scrolled = scrollPositionsIn(this.frame);
    this.listening.abort();
    this.observer.disconnect();
    this.dialog.close();
    this.placeholder.replaceWith(this.frame);
    for (const [scroller, position] of scrolled) scroller.scrollTo(this.positionInPage(scroller, position));
    this.button.focus({ preventScroll: true });
    this.options.onClose();
  }

  private show(): void {
    const { dialog, placeholder, frame } = this;
    // Unlike a measured rectangle, the computed height is free of any ancestor's transform.
    placeholder.style.height = getComputedStyle(frame).height;
    placeholder.style.width = getComputedStyle(frame).width;
    placeholder.style.maxWidth = '100%';
    dialog.ariaLabel = this.options.name;
    placeholder.append(dialog);
    frame.replaceWith(placeholder);
    // It opens empty, or the browser would focus the first control: a filter box would raise a phone's keyboard.
    dialog.showModal();
    dialog.append(frame);
    this.button.focus({ preventScroll: true });
  }

  private listen(): void {
    const { signal } = this.listening;
    // A phone's Back gesture closes a dialog without a key.
    this.dialog.addEventListener('close', () => this.close(), { signal });
    this.dialog.addEventListener('keydown', (event) => this.onKey(event), { signal });
    window.addEventListener('beforeprint', () => this.close(), { signal });
    this.observer.observe(this.dialog);
  }

  /** Escape does nothing else: it neither empties a filter box nor closes a popup around the block. */
  private onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing || event.defaultPrevented) return;
    event.preventDefault();
    event.stopPropagation();
    this.close();
  }

  /** Where the reader has scrolled to or, along an axis that they have left alone, where they were in the page. */
  private positionInPage(scroller: Element, current: ScrollPosition): ScrollPosition {
    const inPage = this.scrolledInPage.get(scroller) ?? current;
    const onOpening = this.scrolledOnOpening.get(scroller);
    return {
      left: current.left === onOpening?.left ? inPage.left : current.left,
      top: current.top === onOpening?.top ? inPage.top : current.top,
    };
  }
}
