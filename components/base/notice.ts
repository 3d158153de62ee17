// The line under an answer that failed or ended early.
import { html, nothing, type TemplateResult } from 'lit';
import { httpError, providerError } from '../../src/core/errors.js';
import type { FinishReason } from '../../src/protocols/events.js';
import { icon } from './icons.js';
import type { ResolvedStrings, Strings } from './strings.js';
import { fill, phrase } from './words.js';

const EARLY_ENDINGS: Partial<Record<FinishReason, keyof Strings>> = {
  length: 'endedByLength',
  'content-filter': 'endedByFilter',
  refusal: 'endedByRefusal',
  aborted: 'endedByServer',
};

/**
 * The sentences that the kit writes where a server fails and does not say why. They are not made as the module loads,
 * because an error's stack trace would make the engine parse the whole bundle a second time.
 */
const standIns = (): string[] => [providerError('').message, httpError(500, '').message.replace('HTTP 500: ', '')];

/** A server's own words stay as they are. Only the kit's are translated. */
function translated(message: string, { unexplainedError }: Strings): string {
  const standIn = standIns().find((sentence) => message.endsWith(sentence));
  return standIn && unexplainedError ? message.slice(0, -standIn.length) + unexplainedError : message;
}

export function errorNotice(
  { kind, message }: { kind: string; message: string },
  strings: Strings,
  retry?: () => void,
): TemplateResult {
  const words = fill(strings[`${kind}Error`] ?? '{message}', { message: translated(message, strings) });
  const button = html`<button class="button" part="button" @click=${retry}>${icon('retry')}${strings.retry}</button>`;
  return html`<div class="notice failed" part="notice">
    ${icon('error')}<span role="alert" dir="auto">${words}</span>${retry ? button : nothing}
  </div>`;
}

export const infoNotice = (words?: string): TemplateResult =>
  html`<div class="notice" part="notice">${icon('info')}<span role="status">${words}</span></div>`;

export const limitNotice = (count: number, strings: ResolvedStrings): TemplateResult =>
  infoNotice(phrase(strings, 'overLimit', { count }));

export function endingNotice(reason: FinishReason | undefined, strings: Strings): TemplateResult | undefined {
  const name = reason && EARLY_ENDINGS[reason];
  return name && infoNotice(strings[name]);
}
