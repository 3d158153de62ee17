// The name, the picture and the buttons that a page gives to its assistant's answers.
import { css, html, nothing, type TemplateResult } from 'lit';
import type { AnswerAction } from '../base/events.js';
import { isGlyph } from './answer-actions.js';

export interface Persona {
  assistantName?: string;
  avatar?: string;
  actions?: readonly AnswerAction[];
}

/** A picture that fails to load leaves the plain disc. The name stands beside it, so it needs no words of its own. */
export function avatarOf({ avatar }: Persona): TemplateResult | typeof nothing {
  if (!avatar) return nothing;
  const picture = isGlyph(avatar) ? html`<span>${avatar}</span>` : html`<img src=${avatar} alt="" />`;
  return html`<span class="avatar" part="avatar" aria-hidden="true">${picture}</span>`;
}

export const nameOf = (name: string): TemplateResult => html`<bdi class="name" part="name">${name}</bdi>`;

/** What opens an answer. A screen reader has the name from the answer's label. */
export function bylineOf(persona: Persona): TemplateResult | typeof nothing {
  const { assistantName } = persona;
  if (!assistantName) return avatarOf(persona);
  return html`<div class="byline" aria-hidden="true">${avatarOf(persona)}${nameOf(assistantName)}</div>`;
}

export const personaStyles = css`
  .byline {
    display: flex;
    align-items: center;
    gap: 0.55em;
    min-width: 0;
    -webkit-user-select: none;
    user-select: none;
  }
  .name {
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .avatar {
    display: grid;
    flex: none;
    place-content: center;
    width: 1.75em;
    height: 1.75em;
    overflow: hidden;
    border-radius: 50%;
    background-color: var(--_bg-hover);
    font-weight: 600;
    line-height: 1;
    -webkit-user-select: none;
    user-select: none;
  }
  .avatar > span {
    font-size: 0.8em;
  }
  .avatar > img {
    width: 1.75em;
    height: 1.75em;
    object-fit: cover;
  }
`;
