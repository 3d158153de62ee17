// The components that hold others.
import { html, nothing, type TemplateResult } from 'lit';
import { wordsIn } from '../../src/a2ui/bubble.js';
import type { ContentOf } from '../../src/a2ui/catalog.js';
import { iconButton, ICONS } from '../base/controls.js';
import type { Place } from './place.js';

/** `NodeView` fills the element of class `children`. */
export function renderStack(content: ContentOf<'Row' | 'Column' | 'List'>, { shown }: Place): TemplateResult {
  const { type, isAcross, justify, align } = content;
  const group = shown.label ? 'group' : nothing;
  return html`<div
    class="children ${isAcross ? 'across' : 'down'}"
    data-justify=${justify}
    data-align=${align}
    role=${type === 'List' ? 'list' : group}
    tabindex=${type === 'List' && isAcross ? 0 : nothing}
    aria-label=${shown.label || nothing}
    aria-description=${shown.description || nothing}
  ></div>`;
}

export function renderUnknown({ title, text }: ContentOf<'Unknown'>): TemplateResult {
  return html`${title ? html`<div class="text h4" dir="auto">${title}</div>` : nothing}
    ${text ? html`<div class="text caption" dir="auto">${text}</div>` : nothing}
    <div class="children down"></div>`;
}

export function renderCard({ shown: { label } }: Place): TemplateResult {
  return html`<div
    class="children down card"
    part="frame"
    role=${label ? 'group' : nothing}
    aria-label=${label || nothing}
  ></div>`;
}

export function renderDivider({ isVertical }: ContentOf<'Divider'>): TemplateResult {
  return html`<hr aria-orientation=${isVertical ? 'vertical' : nothing} />`;
}

export function renderTabs({ titles }: ContentOf<'Tabs'>, place: Place): TemplateResult {
  const { id, element, shown } = place;
  const { length } = titles;
  const selected = Math.min(place.state.tab ?? 0, length - 1);

  function onKey(event: KeyboardEvent): void {
    const rightward = getComputedStyle(element).direction === 'rtl' ? -1 : 1;
    const targets = { ArrowRight: selected + rightward, ArrowLeft: selected - rightward, Home: 0, End: -1 };
    const [, target] = Object.entries(targets).find(([key]) => key === event.key) ?? [];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const tab = (target + length) % length;
    place.change({ tab });
    element.querySelector<HTMLElement>(`#${id}-tab-${tab}`)?.focus();
  }

  const tabs = titles.map(
    (title, tab) =>
      html`<button
        type="button"
        role="tab"
        part="item"
        id="${id}-tab-${tab}"
        aria-controls="${id}-panel-${tab}"
        aria-selected=${tab === selected}
        tabindex=${tab === selected ? 0 : -1}
        @click=${() => place.change({ tab })}
      >
        ${title || tab + 1}
      </button>`,
  );
  const panels = titles.map(
    (_, tab) =>
      html`<div
        role="tabpanel"
        id="${id}-panel-${tab}"
        aria-labelledby="${id}-tab-${tab}"
        tabindex="0"
        ?hidden=${tab !== selected}
      >
        ${place.child(tab)}
      </div>`,
  );
  return html`<div role="tablist" aria-label=${shown.label || nothing} @keydown=${onKey}>${tabs}</div>
    ${panels}`;
}

export function renderModal({ node, shown, element, host, child }: Place): TemplateResult {
  const [trigger] = node.children;
  const dialog = (): HTMLDialogElement | null => element.querySelector(':scope > dialog');
  const isButton = trigger?.shown?.content.type === 'Button';
  const open = (event: Event): void => {
    // Beside a trigger that is a button there is empty room, and its hint.
    const isPressed = !isButton || (event.target instanceof Element && !!event.target.closest('button:enabled'));
    if (isPressed) dialog()?.showModal();
  };
  const onTriggerKey = (event: KeyboardEvent): void => {
    if (event.target !== event.currentTarget || !['Enter', ' '].includes(event.key)) return;
    event.preventDefault();
    open(event);
  };
  // Only its backdrop is the dialog itself, because what it holds fills it.
  const onDialogClick = (event: Event): void => {
    if (event.target === event.currentTarget) dialog()?.close();
  };
  // Escape is to close the dialog alone, and not a chat's popup around it too.
  const onDialogKey = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') event.stopPropagation();
  };
  const words = trigger && wordsIn(trigger);
  const name = shown.label || words || node.id;
  return html`<div
      class="trigger"
      role=${isButton ? nothing : 'button'}
      tabindex=${isButton ? nothing : 0}
      aria-haspopup=${isButton ? nothing : 'dialog'}
      aria-label=${isButton || words ? nothing : name}
      @click=${open}
      @keydown=${onTriggerKey}
    >
      ${child(0)}
    </div>
    <dialog aria-label=${name} @click=${onDialogClick} @keydown=${onDialogKey}>
      <div class="sheet">
        ${child(1)}${iconButton(ICONS.close, host.getEnvironment().context.strings.close, () => dialog()?.close())}
      </div>
    </dialog>`;
}
