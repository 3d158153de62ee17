import type { Conversation } from '../../src/chat/conversation.js';
import type { KeptInputs } from '../base/context.js';

type Host = Element & { conversation: Conversation; index: number };

/** A block's place in its message, such as `2.0` for the first block inside the third. It is the same after a reload. */
function placeOf(element: Element, message: Element): string {
  const path: number[] = [];
  for (let inner = element; inner !== message;) {
    const root = inner.getRootNode();
    if (!(root instanceof ShadowRoot)) break;
    const block = inner.closest('.block');
    if (block) path.unshift([...root.querySelectorAll('.block')].indexOf(block));
    inner = root.host;
  }
  return path.join('.');
}

/** Keeps what the reader enters in the blocks of the host's answer as a note on that answer. */
export function inputsOf(host: Host): KeptInputs {
  return {
    get: (element) => host.conversation.shown[host.index]?.inputs?.[placeOf(element, host)],
    set: (element, value) => host.conversation.keepInput(host.index, placeOf(element, host), value),
  };
}
