import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { keyed } from 'lit/directives/keyed.js';
import type { Conversation } from '../../src/chat/conversation.js';
import { forksOf } from '../../src/chat/versions.js';
import type { BlockContext } from '../base/context.js';
import { GROUP_SIZES, groupsOf } from '../base/dom/groups.js';
import type { Theme } from '../base/outkit-element.js';
import { ANSWER_PARTS } from '../base/parts.js';
import type { Persona } from './persona.js';

/** All messages, in groups that the browser skips while they are off screen and that Lit skips while they are unchanged. */
export function messageList(
  conversation: Conversation,
  context: BlockContext,
  chat: Persona & { theme: Theme },
): unknown {
  const { theme, assistantName, avatar, actions } = chat;
  const { shown, id } = conversation;
  const forks = forksOf(shown);
  const groups = groupsOf(shown.length, GROUP_SIZES.messages).map(({ from, to, className }) => {
    const members = shown.slice(from, to);
    const isLastGroup = to === shown.length;
    const render = (): unknown => {
      const messages = members.map((message, at) =>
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
      return html`<div class=${className}>${messages}</div>`;
    };
    return guard([context, theme, assistantName, avatar, actions, className, isLastGroup, ...members], render);
  });
  // What the reader ticked or typed in one conversation must not show in the next.
  return keyed(id, groups);
}
