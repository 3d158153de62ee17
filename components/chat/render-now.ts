import { ReactiveElement } from 'lit';

/**
 * Does every update that is pending in `element` and inside it, without waiting for a microtask. None runs between a
 * script's call of `print()` and the printing.
 */
export function renderNow(element: Element): void {
  // Lit documents `performUpdate` for this use, but types it as protected.
  if (element instanceof ReactiveElement && element.isUpdatePending) element['performUpdate']();
  for (const child of [...(element.shadowRoot?.children ?? []), ...element.children]) renderNow(child);
}
