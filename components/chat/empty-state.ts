import { html, type TemplateResult } from 'lit';
import type { BlockContext } from '../base/context.js';
import type { ChatProperties } from './chat-properties.js';
import { avatarOf } from './persona.js';

const ONE_SHORT_LINE = /^[^#*\n]{1,48}$/;
const LIST_TABLE_OR_FENCE = /^ *(?:[-*+] |\d+[.)] |[|>]|```)/m;

/** A short greeting looks like the built-in one, though it is no heading, unless that would hide its own bold. One with a list cannot be centred. */
function lookOf(greeting: string): string {
  if (LIST_TABLE_OR_FENCE.test(greeting)) return 'ragged';
  return ONE_SHORT_LINE.test(greeting) ? 'greeting' : '';
}

interface Offers {
  suggest(text: string): void;
  /** A button that brings the last conversation back, if there is one. */
  undo: unknown;
}

/** What a chat shows until it has a message. */
export function emptyState(chat: ChatProperties, context: BlockContext, { suggest, undo }: Offers): TemplateResult {
  const suggestion = (text: string): TemplateResult =>
    html`<button class="button" part="button suggestion" dir="auto" @click=${() => suggest(text)}>${text}</button>`;
  const greeting = chat.greeting
    ? html`<outkit-text
        nested
        class="own-greeting ${lookOf(chat.greeting)}"
        part="greeting"
        .outerContext=${context}
        .content=${chat.greeting}
      ></outkit-text>`
    : html`<p class="greeting" part="greeting">${context.strings.greeting}</p>`;
  return html`<slot name="empty">${avatarOf(chat)}${greeting}</slot>
    <div class="suggestions">${undo}${chat.suggestions?.map(suggestion)}</div>`;
}
