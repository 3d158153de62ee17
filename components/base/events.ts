import type {
  OutkitError,
  OutkitInteractionEvent,
  OutkitStreamResult,
  OutkitStreamState,
} from '../../src/core/index.js';
import type { ChatMessage, ChatStatus, StorageError } from '../../src/chat/index.js';
import type { DataPart } from '../../src/stream/index.js';

/** A button of the page's own under each of a chat's answers. */
export interface AnswerAction {
  /** What `outkit-action` reports. */
  name: string;
  label: string;
  /** An emoji, an image's URL, SVG markup, or the data of a stroked path on a 24-unit grid. Without it the label shows. */
  icon?: string;
}

/** Every event that the elements fire, by its name. */
export interface OutkitEventMap {
  'outkit-interaction': CustomEvent<OutkitInteractionEvent>;
  'outkit-complete': CustomEvent<OutkitStreamResult & { message?: ChatMessage }>;
  'outkit-data': CustomEvent<DataPart>;
  'outkit-error': CustomEvent<{ error: OutkitError | StorageError }>;
  'outkit-state': CustomEvent<{ state: OutkitStreamState }>;
  'outkit-send': CustomEvent<{ message: ChatMessage }>;
  'outkit-status': CustomEvent<{ status: ChatStatus }>;
  'outkit-action': CustomEvent<{ name: string; message: ChatMessage }>;
  'outkit-thread': CustomEvent<{ id: string }>;
  'outkit-feedback': CustomEvent<{ message: ChatMessage; rating: ChatMessage['feedback'] }>;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the DOM's own map
  interface GlobalEventHandlersEventMap extends OutkitEventMap {}
}

/** Returns false if a listener cancelled the event. */
export function emit<Name extends keyof OutkitEventMap>(
  target: EventTarget,
  name: Name,
  detail: OutkitEventMap[Name]['detail'],
): boolean {
  const cancelable = name === 'outkit-interaction';
  return target.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true, cancelable }));
}
