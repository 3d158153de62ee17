import type { SurfaceNode } from '../../src/a2ui/node.js';
import type { NodeViews } from './node-view.js';

const CONTROLS = 'input, textarea, button, a, [tabindex]';

const takesText = (element: Element): element is HTMLInputElement | HTMLTextAreaElement =>
  element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;

/**
 * An update may move a component, or put it into another, and the browser then drops the focus. Call this before a
 * change, and call what it gives afterwards.
 */
export function keepFocus(root: ShadowRoot | null, views: NodeViews, top: SurfaceNode): () => void {
  const focused = root?.activeElement;
  const node = focused && views.nodeAround(focused);
  if (!focused || !node) return () => {};
  const controlsOf = (holder: SurfaceNode): HTMLElement[] => [
    ...views.of(holder).element.querySelectorAll<HTMLElement>(CONTROLS),
  ];
  const index = controlsOf(node).findIndex((control) => control === focused);
  const [start, end] = takesText(focused) ? [focused.selectionStart, focused.selectionEnd] : [null, null];
  return () => {
    if (root.activeElement) return;
    const heir = [...top.all()].find(({ key }) => key === node.key);
    const control = heir && controlsOf(heir)[index];
    control?.focus({ preventScroll: true });
    if (control && takesText(control) && control.selectionStart !== null && start !== null)
      control.setSelectionRange(start, end);
  };
}
