// Gemini's `generateContent` and `streamGenerateContent`.
import type { Props } from '../core/types.js';
import { asRecord, asRecords, asText, checkedReasonOf, embeddedFile, emitUsage, optionalText } from './fields.js';
import { GeminiCalls } from './gemini-calls.js';
import { Grounding } from './gemini-grounding.js';
import type { Protocol } from './protocol.js';

export const geminiProtocol: Protocol = {
  name: 'gemini',
  detect: ({ json }) =>
    asRecords(json.candidates).some(({ content, finishReason }) => content ?? finishReason) ||
    !!(json.usageMetadata ?? json.promptFeedback),

  createReader(forward) {
    const grounding = new Grounding(forward);
    const { emit } = grounding;
    const calls = new GeminiCalls(emit);

    function readPart(part: Props): void {
      grounding.startPart();
      const text = asText(part.text ?? asRecord(part.audioTranscription).text);
      emit({ type: part.thought ? 'reasoning' : 'text', text });
      calls.read(part);
      const { mimeType, data, fileUri, displayName } = asRecord(part.inlineData ?? part.fileData);
      if (part.thought || !(data || fileUri)) return;
      const file = { ...embeddedFile(mimeType, data), name: optionalText(displayName) };
      emit(fileUri ? { ...file, url: asText(fileUri) } : file);
    }

    return ({ json }) => {
      const candidate = asRecords(json.candidates).find(({ index }) => !index) ?? {};
      asRecords(asRecord(candidate.content).parts).forEach(readPart);
      grounding.read(asRecord(candidate.groundingMetadata));
      // These are pages that the answer recites. Vertex AI and the Gemini API name the list differently.
      const { citations, citationSources } = asRecord(candidate.citationMetadata);
      for (const { uri, title } of asRecords(citations ?? citationSources)) {
        emit({ type: 'source', url: asText(uri), title: asText(title) });
      }
      emitUsage(forward, json.usageMetadata);
      const isBlocked = !!asRecord(json.promptFeedback).blockReason;
      const reason = isBlocked ? 'content-filter' : checkedReasonOf(candidate.finishReason, candidate.finishMessage);
      if (!reason) return;
      if (reason === 'stop') calls.close();
      grounding.mark();
      // Older models repeat their reason on every chunk, so only the end of the body ends the answer.
      forward({ type: 'finish', reason: reason === 'stop' && calls.isWaiting ? 'tool-calls' : reason });
    };
  },
};
