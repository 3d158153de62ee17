// Reading the fields of payloads, which may have any shape.
import { providerError, truncatedError } from '../core/errors.js';
import type { Props } from '../core/types.js';
import { isRecord } from '../core/values.js';
import { asRecord, asRecords, asText } from '../data/as-type.js';
import type { EmitEvent, FileEvent, FinishReason, Usage } from './events.js';

export { asRecord, asRecords, asText };

// These give `undefined` for a field that says nothing, which in an event leaves the earlier value standing.
export const optionalText = (value: unknown): string | undefined => asText(value) || undefined;
export const optionalRecord = (value: unknown): Props | undefined => (isRecord(value) ? value : undefined);
export const optionalFlag = (value: unknown): true | undefined => (value === true ? true : undefined);

const REASONS: [RegExp, FinishReason][] = [
  [/^(stop|end_turn|stop_sequence|eos)$/i, 'stop'],
  [/^(tool[-_](calls|use)|function_call|pause_turn)$/i, 'tool-calls'],
  [/length|max_(output_)?tokens|context_window|^continuation$/i, 'length'],
  [/filter|safety|recitation|blocklist|prohibited|spii|^language$/i, 'content-filter'],
  [/^refusal$/, 'refusal'],
  [/^(abort|aborted|cancell?ed)$/i, 'aborted'],
];

/** Every provider's word for why the model stopped, as one of ours. */
export function reasonOf(value: unknown): FinishReason | undefined {
  const word = asText(value);
  if (!word) return undefined;
  return REASONS.find(([pattern]) => pattern.test(word))?.[1] ?? 'other';
}

/** The words by which a provider says that the model failed, and those by which it says that the answer broke off. */
const FAILURE =
  /(^|_)(error|failed)$|malformed|(unexpected|too_many)_tool|^(missing|insufficient)_|^no_image|^image_other/i;
const CUT_OFF = /^(interrupted|server_timeout)$/;

/** As `reasonOf`, but it throws where the word means that the answer failed. `detail` is the provider's own account. */
export function checkedReasonOf(value: unknown, detail?: unknown): FinishReason | undefined {
  const word = asText(value);
  if (CUT_OFF.test(word)) throw truncatedError();
  if (FAILURE.test(word))
    throw providerError(detail || (word !== 'error' && `The model failed with ${word}. Try again.`));
  return reasonOf(word);
}

/** The providers' names for each count. Where several are there, such as cached and fresh input, they add up. */
const COUNT_NAMES: Record<keyof Usage, RegExp> = {
  inputTokens: /^((cache_(read|creation)_)?input|(toolUse)?prompt)_?(tokens|tokenCount|eval_count)$/i,
  outputTokens: /^((output|completion|candidates|thoughts)_?(tokens|tokenCount)|eval_count)$/i,
  totalTokens: /^total_?(tokens|tokenCount)$/i,
};

function sumOf(counts: Props, names: RegExp): number | undefined {
  let sum: number | undefined;
  for (const [name, count] of Object.entries(counts)) {
    if (typeof count === 'number' && names.test(name)) sum = (sum ?? 0) + count;
  }
  return sum;
}

/** Emits the token counts in `counts`, if it holds any, as those of the current step or of the whole answer. */
export function emitUsage(emit: EmitEvent, counts: unknown, scope: 'step' | 'answer' = 'step'): void {
  if (!isRecord(counts)) return;
  const usage = {
    inputTokens: sumOf(counts, COUNT_NAMES.inputTokens),
    outputTokens: sumOf(counts, COUNT_NAMES.outputTokens),
    totalTokens: sumOf(counts, COUNT_NAMES.totalTokens),
  };
  emit({ type: 'usage', usage, total: scope === 'answer' });
}

export function embeddedFile(mediaType: unknown, base64: unknown): FileEvent {
  return { type: 'file', mediaType: asText(mediaType), url: `data:${asText(mediaType)};base64,${asText(base64)}` };
}
