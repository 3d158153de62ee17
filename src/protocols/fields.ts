// Reading the fields of events that may have any shape.
import type { Emit } from '../core/pipeline.js';
import type { Props } from '../core/types.js';
import { isRecord } from '../core/values.js';
import type { FinishReason, Part } from './parts.js';

export const asRecord = (value: unknown): Props => (isRecord(value) ? value : {});
export const asRecords = (value: unknown): Props[] => (Array.isArray(value) ? value.filter(isRecord) : []);
export const asText = (value: unknown): string => (typeof value === 'string' ? value : '');

const REASONS: [RegExp, FinishReason][] = [
  [/^(stop|end_turn|stop_sequence|eos)$/i, 'stop'],
  [/^(tool[-_](calls|use)|function_call|pause_turn)$/i, 'tool-calls'],
  [/length|max_(output_)?tokens|context_window/i, 'length'],
  [/filter|safety|recitation|blocklist|prohibited|spii/i, 'content-filter'],
  [/^refusal$/, 'refusal'],
];

/** Every provider's word for why the model stopped, as one of ours. */
export function reasonOf(word: unknown): FinishReason | undefined {
  return asText(word) ? (REASONS.find(([pattern]) => pattern.test(word as string))?.[1] ?? 'other') : undefined;
}

/** Emits the token counts in `source`, whichever provider's names they have. */
export function emitUsage(emit: Emit<Part>, source: unknown, total?: boolean): void {
  if (!isRecord(source)) return;
  const counts = Object.entries(source).filter((entry): entry is [string, number] => typeof entry[1] === 'number');
  const sum = (names: RegExp): number | undefined => {
    const found = counts.filter(([name]) => names.test(name));
    return found.length ? found.reduce((tokens, [, count]) => tokens + count, 0) : undefined;
  };
  const usage = {
    inputTokens: sum(/^((cache_(read|creation)_)?input|prompt)_?(tokens|tokenCount|eval_count)$/i),
    outputTokens: sum(/^((output|completion|candidates|thoughts)_?(tokens|tokenCount)|eval_count)$/i),
    totalTokens: sum(/^total_?(tokens|tokenCount)$/i),
  };
  emit({ type: 'usage', usage, total });
}

export function embeddedFile(mediaType: unknown, base64: unknown): Part {
  return { type: 'file', mediaType: asText(mediaType), url: `data:${asText(mediaType)};base64,${asText(base64)}` };
}
