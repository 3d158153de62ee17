// The line under an answer that failed or ended early.
import { html, nothing, type TemplateResult } from 'lit';
import type { FinishReason } from '../../src/protocols/events.js';
import { icon } from './icons.js';
import { fill, type Strings } from './strings.js';

const EARLY_ENDINGS: Partial<Record<FinishReason, keyof Strings>> = {
  length: 'endedByLength',
  'content-filter': 'endedByFilter',
  refusal: 'endedByRefusal',
  aborted: 'endedByServer',
};

export function errorNotice(
  { kind, message }: { kind: string; message: string },
  strings: Strings,
  retry?: () => void,
): TemplateResult {
  const words = fill(strings[`${kind}Error`] ?? '{message}', { message });
  const button = html`<button class="button" part="button" @click=${retry}>${icon('retry')}${strings.retry}</button>`;
  return html`<div class="notice failed" part="notice">
    ${icon('error')}<span role="alert" dir="auto">${words}</span>${retry ? button : nothing}
  </div>`;
}

export const infoNotice = (words?: string): TemplateResult =>
  html`<div class="notice" part="notice">${icon('info')}<span role="status">${words}</span></div>`;

export const limitNotice = (count: number, strings: Strings): TemplateResult =>
  infoNotice(fill(strings.overLimit, { count }));

export function endingNotice(reason: FinishReason | undefined, strings: Strings): TemplateResult | undefined {
  const name = reason && EARLY_ENDINGS[reason];
  return name && infoNotice(strings[name]);
}
