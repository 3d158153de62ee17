// The AI SDK's v4 data stream, in which each line is `CODE:JSON`.
import { providerError } from '../core/errors.js';
import { tryParse } from '../core/values.js';
import { asRecord, asText, checkedReasonOf, embeddedFile, emitUsage, optionalText } from './fields.js';
import type { Protocol } from './protocol.js';

/** One hex digit or letter, a colon, and the start of a JSON value. */
export const CODED_LINE = /^[\da-k]:["[{]/;

export const aiSdkV4Protocol: Protocol = {
  name: 'ai-sdk-v4',
  header: 'x-vercel-ai-data-stream',
  detect: ({ data }) => CODED_LINE.test(data),

  createReader:
    (emit) =>
    ({ data }) => {
      const value = tryParse(data.slice(2));
      if (value === undefined) return;
      const fields = asRecord(value);
      const tool = { type: 'tool', id: asText(fields.toolCallId), name: optionalText(fields.toolName) } as const;
      switch (data.charAt(0)) {
        case '0':
          return emit({ type: 'text', text: asText(value) });
        case 'g':
          return emit({ type: 'reasoning', text: asText(value) });
        case 'h':
          return emit({ type: 'source', url: asText(fields.url), title: asText(fields.title) });
        case 'k':
          return emit(embeddedFile(fields.mimeType, fields.data));
        case '2':
        case '8':
          return emit({ type: 'data', name: data[0] === '2' ? 'data' : 'annotations', data: value });
        case 'b':
          return emit({ ...tool, state: 'input-streaming' });
        case 'c':
          return emit({ ...tool, inputDelta: asText(fields.argsTextDelta) });
        case '9':
          return emit({ ...tool, state: 'input-available', input: fields.args });
        case 'a':
          return emit({ ...tool, state: 'output-available', output: fields.result });
        case 'f':
          return emit({ type: 'step' });
        case '3':
          throw providerError(value);
        case 'd':
          emitUsage(emit, fields.usage, 'answer');
          emit({ type: 'finish', reason: checkedReasonOf(fields.finishReason) });
          return emit({ type: 'end' });
      }
    },
};
