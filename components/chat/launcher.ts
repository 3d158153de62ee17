import { html, nothing, type LitElement, type TemplateResult } from 'lit';
import { ICONS } from '../base/controls.js';

const CONTROL = 'button, a[href], input, [role="button"], [tabindex]';

/** A design system's button may keep its real one in a shadow root that has yet to render, so its tag counts too. */
const isControl = (element: Element): boolean => element.matches(CONTROL) || element.localName.includes('button');

/** The button that opens a popup. The `launcher` slot gives it another face, or replaces it with the page's own button. */
export class Launcher {
  private slotted: Element[] = [];

  constructor(
    private readonly host: LitElement & { open: boolean },
    private readonly toggle: () => void,
  ) {}

  private get ownControl(): Element | undefined {
    return this.slotted.flatMap((element) => [element, ...element.querySelectorAll('*')]).find(isControl);
  }

  focus(): void {
    const control = this.ownControl ?? this.host.renderRoot.querySelector('.launcher');
    if (control instanceof HTMLElement) control.focus();
  }

  /** Keeps the page's own button telling a screen reader whether the panel is open. */
  reflect(): void {
    this.ownControl?.setAttribute('aria-expanded', String(this.host.open));
  }

  render(label: string): TemplateResult {
    const { open } = this.host;
    if (this.ownControl) {
      return html`<div class="corner" part="launcher" popover="manual" @click=${this.onOwnClick}>
        <slot name="launcher" @slotchange=${this.onSlotChange}></slot>
      </div>`;
    }
    // The words that a reader sees must be the ones that they can say to press it.
    const showsWords = !open && this.slotted.some(({ textContent }) => /\p{L}{2}/u.test(textContent ?? ''));
    return html`<button
      class="corner launcher ${showsWords ? 'worded' : ''}"
      part="launcher"
      popover="manual"
      aria-label=${showsWords ? nothing : label}
      aria-expanded=${open}
      @click=${() => this.toggle()}
    >
      <slot name="launcher" ?hidden=${open} @slotchange=${this.onSlotChange}>${ICONS.bubble}</slot>
      ${open ? ICONS.close : nothing}
    </button>`;
  }

  private readonly onOwnClick = (event: Event): void => {
    if (!event.defaultPrevented) this.toggle();
  };

  private readonly onSlotChange = (): void => {
    const slot = this.host.renderRoot.querySelector<HTMLSlotElement>('slot[name=launcher]');
    this.slotted = slot?.assignedElements({ flatten: true }).filter((each) => each.parentNode !== slot) ?? [];
    this.host.requestUpdate();
  };
}
