// Gemini's Interactions API, streamed or in one piece. Its earlier form says `content` and `outputs` for steps.
import { providerError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import type { EmitEvent, FinishReason } from './events.js';
import { asRecord, asRecords, asText, embeddedFile, emitUsage, optionalFlag, optionalText } from './fields.js';
import type { PayloadReader } from './protocol.js';

const REASONS = new Map<unknown, FinishReason>([
  ['completed', 'stop'],
  ['requires_action', 'tool-calls'],
  ['incomplete', 'length'],
  ['budget_exceeded', 'length'],
  ['cancelled', 'aborted'],
]);

const MEDIA_TYPES = ['image', 'audio', 'video', 'document'];

/** The pages that a search found, without the HTML of its suggestions. */
const withoutSuggestions = (result: unknown): unknown =>
  Array.isArray(result)
    ? result.filter((item) => !asRecord(item).search_suggestions && !asRecord(item).rendered_content)
    : result;

export function createGeminiInteractionsReader(emit: EmitEvent): PayloadReader {
  /** What each open step has said so far. A call's or a result's fields may come at its start or in a delta. */
  const open = new Map<unknown, Props>();
  let hasSteps = false;

  function readContent({ type, text, annotations, data, uri, mime_type: mediaType }: Props): void {
    if (type === 'text') emit({ type, text: asText(text) });
    if (MEDIA_TYPES.includes(asText(type))) {
      emit(data ? embeddedFile(mediaType, data) : { type: 'file', url: asText(uri), mediaType: asText(mediaType) });
    }
    for (const { url, title, name, file_name: filename } of asRecords(annotations)) {
      emit({ type: 'source', url: asText(url), title: asText(title ?? name ?? filename) });
    }
  }

  /** Reads the text and the media of a step, or of a delta of one. */
  function readOutput(output: Props): void {
    const thoughts = output.type === 'thought_summary' ? [output.content] : output.summary;
    for (const { text } of asRecords(thoughts)) emit({ type: 'reasoning', text: asText(text) });
    if (output.type === 'model_output') asRecords(output.content).forEach(readContent);
    else readContent(output);
  }

  /** Every call but a function's runs at Google, and is named by its type, such as `google_search_call`. */
  function readCall({ type, id, name, arguments: input }: Props, state: 'input-streaming' | 'input-available'): void {
    const kind = asText(type);
    if (!kind.endsWith('_call') || kind === 'processing_call') return;
    const isFunction = kind === 'function_call';
    emit({
      type: 'tool',
      id: asText(id),
      name: optionalText(name) ?? (isFunction ? undefined : kind.slice(0, -'_call'.length)),
      providerExecuted: optionalFlag(!isFunction),
      input: state === 'input-available' ? input : undefined,
      state,
    });
  }

  function endStep(step: Props): void {
    readCall(step, 'input-available');
    const { type, call_id: callId, result, is_error: isError } = step;
    if (!callId || type === 'processing_result') return;
    const id = asText(callId);
    if (isError) emit({ type: 'tool', id, state: 'output-error', error: asText(result) || JSON.stringify(result) });
    else emit({ type: 'tool', id, state: 'output-available', output: withoutSuggestions(result) });
  }

  function readDelta(step: Props, delta: Props): void {
    if (delta.type === 'arguments_delta') {
      // The `arguments` of the step's start were an empty stand-in.
      step.arguments = undefined;
      if (step.id) emit({ type: 'tool', id: asText(step.id), inputDelta: asText(delta.arguments) });
    } else if (/_(call|result)$/.test(asText(delta.type))) Object.assign(step, delta);
    else readOutput(delta);
  }

  function finish({ id, status, usage, steps, outputs, error }: Props): void {
    // The last event may repeat the steps that have streamed.
    for (const step of hasSteps ? [] : asRecords(steps ?? outputs)) {
      readOutput(step);
      endStep(step);
    }
    if (id) emit({ type: 'message', metadata: { interactionId: id } });
    const counts = asRecord(usage);
    const outputTokens = Number(counts.total_output_tokens ?? 0) + Number(counts.total_thought_tokens ?? 0);
    if (usage)
      emitUsage(emit, { inputTokens: counts.total_input_tokens, outputTokens, totalTokens: counts.total_tokens });
    if (status === 'failed') throw providerError(error);
    emit({ type: 'finish', reason: REASONS.get(status ?? 'completed') ?? 'other' });
    emit({ type: 'end' });
  }

  return ({ json }) => {
    const step = open.get(json.index) ?? {};
    switch (asText(json.event_type).replace('content.', 'step.')) {
      case 'interaction.created':
      case 'interaction.start':
        hasSteps = false;
        return emit({ type: 'step' });
      case 'step.start': {
        const started = { ...asRecord(json.step ?? json.content) };
        hasSteps = true;
        open.set(json.index, started);
        readOutput(started);
        if (started.id) readCall(started, 'input-streaming');
        return;
      }
      case 'step.delta':
        hasSteps = true;
        return readDelta(step, asRecord(json.delta));
      case 'step.stop':
        open.delete(json.index);
        return endStep(step);
      case 'interaction.completed':
      case 'interaction.complete':
        return finish(asRecord(json.interaction));
      case '':
        if (json.status) finish(json);
    }
  };
}
