import { a2aFormat, oldA2aFormat } from './a2a.js';
import { aiSdkFormat } from './ai-sdk.js';
import type { Offer, RequestFormat } from './format.js';
import { openAiFormat } from './openai.js';
import { templateFormat, type Template } from './template.js';

/** A format that most pages do not use is a function that loads it. It offers every button. */
type FormatSource = RequestFormat | (() => Promise<RequestFormat>);

/** By the name that the chat's `format` gives. */
export const FORMATS = {
  'ai-sdk': aiSdkFormat,
  openai: openAiFormat,
  'ag-ui': async () => (await import('./ag-ui.js')).agUiFormat,
  langgraph: async () => (await import('./langgraph.js')).langGraphFormat,
  a2a: a2aFormat,
  'a2a-0.3': oldA2aFormat,
} satisfies Record<string, FormatSource>;

export type FormatName = keyof typeof FORMATS;

export interface FormatOptions {
  /** A built-in format's name, or a format of your own. `ai-sdk` by default. */
  format?: FormatName | RequestFormat;
  /** JSON to post in place of a format. The values `"$message"`, `"$messages"` and `"$chatId"` are filled in. */
  template?: Template;
}

function sourceOf({ format, template }: FormatOptions): FormatSource {
  if (template) return templateFormat(template);
  if (format && typeof format === 'object') return format;
  return format && Object.hasOwn(FORMATS, format) ? FORMATS[format] : aiSdkFormat;
}

export async function loadFormat(options: FormatOptions): Promise<RequestFormat> {
  const source = sourceOf(options);
  return typeof source === 'function' ? source() : source;
}

export function isOffered(offer: Offer, options: FormatOptions): boolean {
  const source = sourceOf(options);
  return typeof source === 'function' || source.offers?.[offer] !== false;
}
