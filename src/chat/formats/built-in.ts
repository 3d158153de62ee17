import { aiSdkFormat } from './ai-sdk.js';
import { openAiFormat } from './openai.js';

/** By the name that the chat's `format` gives. */
export const FORMATS = {
  'ai-sdk': aiSdkFormat,
  openai: openAiFormat,
};

export type FormatName = keyof typeof FORMATS;
