import { css, html, nothing, type TemplateResult } from 'lit';
import { cache } from 'lit/directives/cache.js';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Conversation } from '../../src/chat/conversation.js';
import { forksOf } from '../../src/chat/versions.js';
import type { BlockContext } from '../base/context.js';
import { cssVariables } from '../base/dom/css-variables.js';
import type { Gap } from '../base/dom/group-window.js';
import type { Group } from '../base/dom/groups.js';
import type { Theme } from '../base/outkit-element.js';
import { ANSWER_PARTS } from '../base/parts.js';
import type { Persona } from './persona.js';
import type { WindowController } from './window-controller.js';

export const messageListStyles = css`
  /* The browser must keep a message in its place as the gaps change, and never a gap. */
  .gap,
  .gap-link {
    overflow-anchor: none;
  }
  .gap {
    height: var(--_height);
  }
  /* Like a skip link, it shows only with the focus. It sticks to the view, so that taking the focus scrolls nothing. */
  .gap-link {
    position: sticky;
    inset-block: 0.75em 3.25em;
    z-index: 2;
    height: 0;
    text-align: center;
    pointer-events: none;
  }
  .gap-button {
    opacity: 0;
  }
  .gap-button:focus {
    opacity: 1;
    pointer-events: auto;
  }
`;

/** Scrolling fills a gap by itself. Its button is for a screen reader, which can read on without scrolling. */
function renderGap(gap: Gap, { strings }: BlockContext, window: WindowController): TemplateResult {
  return html`<div class="gap-link">
      <button type="button" class="button gap-button" part="button" @click=${() => window.enter(gap)}>
        ${gap.side === 'before' ? strings.earlierMessages : strings.laterMessages}
      </button>
    </div>
    <div class="gap" ${cssVariables({ '--_height': `${gap.height}px` })}></div>`;
}

/** The messages, in groups that the browser skips while they are off screen and that Lit skips while they are unchanged. */
export function messageList(
  conversation: Conversation,
  context: BlockContext,
  chat: Persona & { theme: Theme },
  window: WindowController,
): unknown {
  const { theme, assistantName, avatar, actions } = chat;
  const { shown, id } = conversation;
  const forks = forksOf(shown);

  const renderGroup = ({ from, to, className }: Group): TemplateResult => {
    const members = shown.slice(from, to);
    const isLastGroup = to === shown.length;
    const renderMembers = (): unknown =>
      members.map((message, at) =>
        message.role === 'system'
          ? nothing
          : html`<outkit-message
              nested
              exportparts="question,answer,bubble,avatar,name,action,${ANSWER_PARTS}"
              .outerContext=${context}
              .theme=${theme}
              .persona=${{ assistantName, avatar, actions }}
              .conversation=${conversation}
              .message=${message}
              .fork=${forks[from + at]}
              .index=${from + at}
              .last=${from + at === shown.length - 1}
            ></outkit-message>`,
      );
    const messages = guard([context, theme, assistantName, avatar, actions, isLastGroup, ...members], renderMembers);
    return html`<div class=${className} data-from=${from}>${messages}</div>`;
  };

  // `cache` keeps the elements of a group that is out of the page, and with them what the reader did there.
  const places = window.placesOf(conversation).map((place) => {
    if (!place) return cache(nothing);
    return cache('from' in place ? renderGroup(place) : renderGap(place, context, window));
  });
  // What the reader ticked or typed in one conversation must not show in the next.
  return keyed(id, places);
}
