// Gemini's `generateContent` and `streamGenerateContent`.
import type { Props } from '../core/types.js';
import { asRecord, asRecords, asText, embeddedFile, emitUsage, reasonOf, optionalText } from './fields.js';
import type { Protocol } from './protocol.js';

/** One step of a JSON path: `.name`, `[0]` or `['name']`. */
const PATH_STEP = /\.([^.[]+)|\[(\d+)\]|\[(['"])(.*?)\3\]/g;
const MAX_PATH_LENGTH = 128;

/** A copy of `tree` in which `change` has replaced the value at `path`. */
function changedAt(tree: unknown, path: (string | number)[], change: (old: unknown) => unknown): unknown {
  const [step, ...rest] = path;
  if (step === undefined) return change(tree);
  if (typeof step === 'string') {
    const record = asRecord(tree);
    return { ...record, [step]: changedAt(Object.hasOwn(record, step) ? record[step] : undefined, rest, change) };
  }
  const list = Array.isArray(tree) ? [...tree] : [];
  // An index past the end appends, so that a huge one cannot make a huge list.
  list[Math.min(step, list.length)] = changedAt(list[step], rest, change);
  return list;
}

/** Gemini streams a call's input as values at JSON paths. The pieces of a string add up. */
function withPartialArgument(input: unknown, { jsonPath, stringValue, numberValue, boolValue }: Props): unknown {
  const path = Array.from(
    asText(jsonPath).matchAll(PATH_STEP),
    ([, name, index, , quoted]) => name ?? quoted ?? Number(index),
  );
  return changedAt(input, path.slice(0, MAX_PATH_LENGTH), (old) =>
    typeof stringValue === 'string' ? asText(old) + stringValue : (numberValue ?? boolValue ?? null),
  );
}

export const geminiProtocol: Protocol = {
  name: 'gemini',
  detect: ({ json }) =>
    asRecords(json.candidates).some(({ content, finishReason }) => content ?? finishReason) ||
    !!(json.usageMetadata ?? json.promptFeedback),

  createReader(emit) {
    let calls = 0;
    let open: { id: string; input: unknown } | undefined;

    function closeCall(): void {
      if (open) emit({ type: 'tool', ...open, state: 'input-available' });
      open = undefined;
    }

    function readCall({ id, name, args, partialArgs, willContinue }: Props): void {
      if (name) {
        closeCall();
        calls++;
        open = { id: asText(id) || `call-${calls}`, input: args ?? {} };
      }
      if (!open) return;
      open.input = asRecords(partialArgs).reduce(withPartialArgument, open.input);
      emit({ type: 'tool', ...open, name: optionalText(name) });
      if (!willContinue && !asRecords(partialArgs).some((argument) => argument.willContinue)) closeCall();
    }

    return ({ json }) => {
      const [candidate = {}] = asRecords(json.candidates);
      for (const part of asRecords(asRecord(candidate.content).parts)) {
        emit({ type: part.thought ? 'reasoning' : 'text', text: asText(part.text) });
        if (part.functionCall) readCall(asRecord(part.functionCall));
        const { mimeType, data } = asRecord(part.inlineData);
        if (data && !part.thought) emit(embeddedFile(mimeType, data));
      }
      for (const chunk of asRecords(asRecord(candidate.groundingMetadata).groundingChunks)) {
        const { uri, title, text } = asRecord(chunk.web ?? chunk.retrievedContext);
        emit({ type: 'source', url: asText(uri), title: asText(title), snippet: asText(text) });
      }
      emitUsage(emit, json.usageMetadata);
      const reason = asRecord(json.promptFeedback).blockReason ? 'content-filter' : reasonOf(candidate.finishReason);
      if (reason === 'stop') closeCall();
      // Older models repeat their reason on every chunk, so only the end of the body ends the answer.
      if (reason) emit({ type: 'finish', reason: reason === 'stop' && calls ? 'tool-calls' : reason });
    };
  },
};
