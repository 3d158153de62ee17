// Buttons that show only an icon, for the chat and its list of conversations.
import { html, nothing, type TemplateResult } from 'lit';
import { drawIcon } from './icons.js';

const THUMB =
  'M4 11h3.5v9H4zM7.5 11l3.5-7c1.7 0 2.5 1.2 2.2 2.8L12.7 9.5H18a2 2 0 0 1 2 2.4l-1.3 6.5a2 2 0 0 1-2 1.6H7.5';

const BUBBLE =
  'M6 4.5h12a2.5 2.5 0 0 1 2.5 2.5v7.5A2.5 2.5 0 0 1 18 17h-6.5L7 20.5V17H6a2.5 2.5 0 0 1-2.5-2.5V7A2.5 2.5 0 0 1 6 4.5z';

export const ICONS = {
  attach: drawIcon('M12 5v14M5 12h14'),
  close: drawIcon('M6.5 6.5l11 11M17.5 6.5l-11 11'),
  stop: drawIcon('M8 8h8v8H8z', 'filled'),
  edit: drawIcon('M4.5 19.5l1-4.5L16 4.5 19.5 8 9 18.5zM13.5 7l3.5 3.5'),
  up: drawIcon(THUMB),
  down: drawIcon(THUMB, 'turned'),
  previous: drawIcon('M14.5 6l-6 6 6 6', 'directional'),
  next: drawIcon('M9.5 6l6 6-6 6', 'directional'),
  bubble: drawIcon(BUBBLE),
  newChat: drawIcon(`${BUBBLE}M12 8v5.5M9.25 10.75h5.5`),
};

interface ButtonState {
  pressed?: boolean;
  /** It stays focusable, so that a reader who has just pressed it keeps their place. */
  unavailable?: boolean;
  className?: string;
  /** A part name that it has beside `button`. */
  part?: string;
}

export function iconButton(
  picture: TemplateResult,
  label: string,
  action: () => unknown,
  state: ButtonState = {},
): TemplateResult {
  const { pressed, unavailable, className = '', part } = state;
  return html`<button
    type="button"
    class="tool ${className}"
    part=${part ? `button ${part}` : 'button'}
    aria-label=${label}
    title=${label}
    aria-pressed=${pressed ?? nothing}
    aria-disabled=${unavailable || nothing}
    @click=${unavailable ? nothing : () => action()}
  >
    ${picture}
  </button>`;
}
