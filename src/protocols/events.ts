// The one vocabulary that protocols speak, and that the reducer folds into a message.
import type { ToolProps } from '../blocks/definitions/tool.js';
import type { CoreEvent } from '../core/events.js';
import type { Props } from '../core/types.js';

/** Why a model stopped, in the same words for every provider. */
export type FinishReason = 'stop' | 'tool-calls' | 'length' | 'content-filter' | 'refusal' | 'aborted' | 'other';

/** The model stopped before it had said all. */
export const isCutShort = (reason?: FinishReason): boolean =>
  reason === 'length' || reason === 'content-filter' || reason === 'aborted';

/** An answer's `inputTokens`, `outputTokens` and `totalTokens`, as far as the backend reports them. */
export interface Usage {
  inputTokens?: number;
  outputTokens?: number;
  totalTokens?: number;
}

/** What a provider needs back in the next request, such as a signature, under the provider's name. */
export type ProviderMetadata = Record<string, unknown>;

/** Application data that a server sends beside the answer. */
export interface DataPart {
  name: string;
  data: unknown;
  id?: string;
  transient?: boolean;
}

/** More text or reasoning. With an `id` it adds to that part, wherever it stands. Without one it continues the last. */
export interface TextEvent {
  type: 'text' | 'reasoning';
  text: string;
  id?: string;
  providerMetadata?: ProviderMetadata;
}

/** A part of text or reasoning begins or ends. Only a protocol that tells such parts apart needs these. */
export interface TextBoundaryEvent {
  type: 'part-start' | 'part-end';
  kind: TextEvent['type'];
  id?: string;
  providerMetadata?: ProviderMetadata;
  /** The sources that the part rests on, in the AI SDK's form. */
  citations?: Props[];
}

/** A change to one tool call. Fields that are left out keep their value. */
export interface ToolEvent extends Partial<ToolProps> {
  type: 'tool';
  id: string;
  /** More of the input's JSON. */
  inputDelta?: string;
  /** The server did not know the tool in advance, as with one from an MCP server. */
  dynamic?: boolean;
  providerMetadata?: ProviderMetadata;
  toolMetadata?: Props;
  /** More about the approval that the server wants back with the answer, such as its signature. */
  approvalDetails?: Props;
}

export interface SourceEvent {
  type: 'source';
  id?: string;
  url?: string;
  title?: string;
  /** A few of the source's own words, which a citation shows. */
  snippet?: string;
  /** For a document that has no address. */
  filename?: string;
  mediaType?: string;
  providerMetadata?: ProviderMetadata;
  /** The text that ends here rests on this source. It has no effect inside a part that has yet to end. */
  cited?: boolean;
  /** The number by which the text cites it, where the model has already chosen one. */
  number?: number;
}

export interface FileEvent {
  type: 'file';
  url: string;
  mediaType: string;
  name?: string;
  providerMetadata?: ProviderMetadata;
}

/** The agent has stopped for an answer from the reader. */
export interface InterruptEvent {
  type: 'interrupt';
  /** No other open interrupt of the message has it. */
  id: string;
  asks: 'approval' | 'input';
  /** The question, in markdown. */
  message?: string;
  /** Data that the question is about. */
  details?: unknown;
  /** The JSON Schema of the input. Without one, the input is text. */
  schema?: Props;
  /** The tool call that it is about, by its id or else by its name and input. */
  call?: { id?: string; name?: string; input?: unknown };
  /** An ISO date, after which it cannot be answered. */
  expiresAt?: string;
  /** What the request format will need in order to send the answer. */
  origin?: Props;
}

/** A part that shows nothing, and is kept only to go back to the server as it came. */
export type OpaquePart = Props & { type: 'custom' | 'reasoning-file' | 'steering-message' };

/** What a protocol emits, such as `{ type: 'text', text }`. It is one union for all backends. */
export type AnswerEvent =
  | Exclude<CoreEvent, { type: 'text' }>
  | TextEvent
  | TextBoundaryEvent
  | ToolEvent
  | SourceEvent
  | FileEvent
  | InterruptEvent
  | ({ type: 'data' } & DataPart)
  | { type: 'opaque'; part: OpaquePart }
  /** The message's own id, or more of its metadata. */
  | { type: 'message'; id?: string; metadata?: unknown }
  /** The text that follows is another message of the provider, and does not continue the last. */
  | { type: 'break' }
  /** Another call to the model begins. It is a `break` too. With `alwaysMarked` even the first one leaves a part. */
  | { type: 'step'; alwaysMarked?: boolean }
  /** Takes back the text that came with this `id`, or with none. The text that follows under it takes its place. */
  | { type: 'retract'; id?: string }
  /** Discards what came since the last `step`. */
  | { type: 'reset-step' }
  /** The model has finished, so the body may close. */
  | { type: 'finish'; reason?: FinishReason }
  /** The counts for the current step, or with `total` for the whole answer. */
  | { type: 'usage'; usage: Usage; total?: boolean };

export type EmitEvent = (event: AnswerEvent) => void;
