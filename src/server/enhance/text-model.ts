import { OutkitError } from '../../core/errors.js';
import { inputOfResponse } from '../../core/response.js';
import { UniversalDecoder } from '../../protocols/decoder.js';
import type { LanguageModel } from '../optional-types.js';
import { loadSdk } from '../sdk.js';
import { endpointOf, type CompletionsSettings } from '../upstream.js';

/** Any model, as a function from a prompt to the pieces of its answer. It throws where the model fails. */
export type TextModel = (call: { system: string; prompt: string; signal: AbortSignal }) => AsyncIterable<string>;

function sdkModel(model: LanguageModel): TextModel {
  return async function* ({ system, prompt, signal }) {
    const { streamText } = await loadSdk();
    // The local enhancer is a quicker way out than a retry.
    const result = streamText({ model, system, prompt, abortSignal: signal, maxRetries: 0, onError: () => {} });
    for await (const part of result.fullStream) {
      if (part.type === 'error') throw part.error;
      if (part.type === 'text-delta') yield part.text;
    }
  };
}

function completionsModel(settings: CompletionsSettings): TextModel {
  const { url, headers } = endpointOf(settings);
  return async function* ({ system, prompt, signal }) {
    const messages = [
      { role: 'system', content: system },
      { role: 'user', content: prompt },
    ];
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ model: settings.model, stream: true, messages }),
      redirect: 'manual',
      signal,
    });
    // Its body may quote the key, and this error goes to a log.
    if (!response.ok) {
      await response.body?.cancel();
      throw new OutkitError('http', `${url.origin} answered with HTTP ${response.status}.`, response.status);
    }
    const pieces: string[] = [];
    const decoder = new UniversalDecoder((event) => {
      if (event.type === 'text') pieces.push(event.text);
    }, {});
    const text = new TextDecoder();
    for await (const input of inputOfResponse(response, signal)) {
      if (input.kind === 'open') decoder.open(input.headers);
      if (input.kind === 'bytes') decoder.write(text.decode(input.bytes, { stream: true }));
      if (input.kind === 'close') decoder.close();
      yield* pieces.splice(0);
    }
  };
}

export function textModelOf(model: LanguageModel | CompletionsSettings | TextModel): TextModel {
  if (typeof model === 'function') return model;
  return typeof model === 'object' && 'baseUrl' in model ? completionsModel(model) : sdkModel(model);
}
