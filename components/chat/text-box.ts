// What the draft and an edited message have in common.

/** The key code of a key press that belongs to an input method. Safari tells of one in no other way. */
const IME_KEY_CODE = 229;

/** A device that is worked by touch has no Shift+Enter, so there Enter is the only way to break a line. */
export const hasOnScreenKeyboard = (): boolean => matchMedia('(pointer: coarse) and (hover: none)').matches;

/** Enter, unless it breaks the line or confirms an input method's candidate. */
export function isSendKey({ key, shiftKey, ctrlKey, metaKey, isComposing, keyCode }: KeyboardEvent): boolean {
  if (key !== 'Enter' || shiftKey || isComposing || keyCode === IME_KEY_CODE) return false;
  return ctrlKey || metaKey || !hasOnScreenKeyboard();
}

/** Makes a text box as tall as its text. */
export function fitToText(box: HTMLTextAreaElement): void {
  if (CSS.supports('field-sizing', 'content')) return;
  // The box shrinks to be measured. If the room around it did too, the conversation would scroll.
  const room = box.parentElement;
  room?.style.setProperty('min-height', `${room.offsetHeight}px`);
  box.style.height = 'auto';
  if (box.value && box.scrollHeight) box.style.height = `${box.scrollHeight}px`;
  room?.style.removeProperty('min-height');
}
