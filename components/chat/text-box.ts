// What the draft and an edited message have in common.

/** Enter, unless it breaks the line or confirms an IME candidate. Safari reports the latter only by its key code. */
export const isSendKey = (event: KeyboardEvent): boolean =>
  event.key === 'Enter' && !event.shiftKey && !event.isComposing && event.keyCode !== 229;

/** Makes a text box as tall as its text. */
export function fitToText(box: HTMLTextAreaElement): void {
  if (CSS.supports('field-sizing', 'content')) return;
  box.style.height = 'auto';
  if (box.value) box.style.height = `${box.scrollHeight}px`;
}
