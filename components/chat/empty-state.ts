import { html, type TemplateResult } from 'lit';
import type { BlockContext } from '../base/context.js';
import type { ChatProperties } from './chat-properties.js';

interface Offers {
  suggest(text: string): void;
  /** A button that brings the last conversation back, if there is one. */
  undo: unknown;
}

/** What a chat shows until it has a message. */
export function emptyState(chat: ChatProperties, context: BlockContext, { suggest, undo }: Offers): TemplateResult {
  const suggestion = (text: string): TemplateResult =>
    html`<button class="button" part="button" dir="auto" @click=${() => suggest(text)}>${text}</button>`;
  return html`<slot name="empty"><p class="greeting">${context.strings.greeting}</p></slot>
    <div class="suggestions">${undo}${chat.suggestions?.map(suggestion)}</div>`;
}
