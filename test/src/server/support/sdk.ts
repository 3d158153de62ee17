// Whichever major of the AI SDK this process has been given.
import { createOpenAICompatible } from '@ai-sdk/openai-compatible';
import * as ai from 'ai';
import { createChatHandler } from '../../../../src/server/index.ts';
import { serve } from './http.ts';

export { ai };
export const major = 'isStepCount' in ai ? 7 : 6;

export const modelAt = ({ baseUrl }, id = 'main') =>
  createOpenAICompatible({ name: 'stand-in', baseURL: baseUrl, apiKey: 'sk-test-key', includeUsage: true })(id);

/** Serves a chat handler, and gathers what it reports. */
export async function chatServer(t, options) {
  const [errors, finishes] = [[], []];
  const hooks = { onError: (error) => errors.push(error), onFinish: (finish) => finishes.push(finish) };
  return { api: `${await serve(t, createChatHandler({ ...hooks, ...options }))}/api/chat`, errors, finishes };
}
