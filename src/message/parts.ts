// The parts of a message. They are never changed in place, so one that kept its identity kept its content.
import type { ToolState } from '../blocks/definitions/tool.js';
import type { Props } from '../core/types.js';
import type { OpaquePart, ProviderMetadata } from '../protocols/events.js';

export type TextPart = {
  type: 'text' | 'reasoning';
  text: string;
  /** The id under which it streamed, where its protocol gave one. */
  id?: string;
  /** Set where the protocol says when the part begins and ends. While `streaming`, it may grow wherever it stands. */
  state?: 'streaming' | 'done';
  providerMetadata?: ProviderMetadata;
  citations?: Props[];
  /** Our own: it was written at the same time as an earlier part, so it does not continue that one. */
  concurrent?: true;
  /** Our own: the text is block JSON because its protocol says so, whatever it looks like. */
  format?: 'blocks';
};

export type ToolApproval = Props & { id: string; approved?: boolean; reason?: string };

export type ToolPart = ({ type: `tool-${string}` } | { type: 'dynamic-tool'; toolName: string }) & {
  toolCallId: string;
  state: Exclude<ToolState, 'cancelled'>;
  title?: string;
  input?: unknown;
  /** The AI SDK keeps here the input that it could not parse. */
  rawInput?: unknown;
  output?: unknown;
  /** A later output will replace this one. */
  preliminary?: boolean;
  errorText?: string;
  providerExecuted?: boolean;
  approval?: ToolApproval;
  toolMetadata?: Props;
  callProviderMetadata?: ProviderMetadata;
  resultProviderMetadata?: ProviderMetadata;
};

export type SourcePart = (
  { type: 'source-url'; url: string } | { type: 'source-document'; mediaType: string; filename?: string }
) & { sourceId: string; title?: string; providerMetadata?: ProviderMetadata };

export type FilePart = {
  type: 'file';
  url: string;
  mediaType: string;
  filename?: string;
  providerMetadata?: ProviderMetadata;
};

export type DataMessagePart = { type: `data-${string}`; id?: string; data: unknown };

export type StepStartPart = { type: 'step-start' };

/** One piece of a message, such as text, reasoning, a tool call, a source, a file or data. */
export type UIMessagePart = TextPart | ToolPart | SourcePart | FilePart | DataMessagePart | StepStartPart | OpaquePart;

/** A data part of this type holds blocks. */
export const BLOCKS_DATA_TYPE = 'data-outkit';
/** A data part of this type holds a question for the reader, and later the answer. */
export const INTERRUPT_DATA_TYPE = 'data-outkit-interrupt';
/** A data part of this type holds an A2UI message, or a list of them. */
export const A2UI_DATA_TYPE = 'data-a2ui';

// AI SDK 4 has parts of the same types that lack `text` and `toolCallId`.
export const isTextPart = (part: UIMessagePart): part is TextPart =>
  (part.type === 'text' || part.type === 'reasoning') && 'text' in part;

export const isToolPart = (part: UIMessagePart): part is ToolPart =>
  (part.type === 'dynamic-tool' || part.type.startsWith('tool-')) && 'toolCallId' in part;

export const isSourcePart = (part: UIMessagePart): part is SourcePart =>
  part.type === 'source-url' || part.type === 'source-document';

export const isDataPart = (part: UIMessagePart): part is DataMessagePart => part.type.startsWith('data-');

export const isA2uiPart = (part: UIMessagePart): part is DataMessagePart & { type: typeof A2UI_DATA_TYPE } =>
  part.type === A2UI_DATA_TYPE;

/** Whether a part takes a place in the flow of an answer. Text runs on past the others, as if they were not there. */
export function takesPlace(part: UIMessagePart): boolean {
  if (isTextPart(part) || isToolPart(part)) return true;
  return ['file', 'step-start', BLOCKS_DATA_TYPE, INTERRUPT_DATA_TYPE, A2UI_DATA_TYPE].includes(part.type);
}

/** A copy without the fields that are `undefined`, as it would come back from storage. */
export function withoutUndefined<Value extends object>(value: Value): Value {
  const copy = { ...value };
  for (const name in copy) if (copy[name] === undefined) delete copy[name];
  return copy;
}
