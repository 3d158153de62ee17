// The one vocabulary between protocols and block builders.
import type { ToolProps } from '../blocks/definitions/tool.js';
import type { CorePart } from '../core/pipeline.js';

export type FinishReason = 'stop' | 'tool-calls' | 'length' | 'content-filter' | 'refusal' | 'aborted' | 'other';

export interface Usage {
  inputTokens?: number;
  outputTokens?: number;
  totalTokens?: number;
}

/** Application data that a server sends beside the answer. */
export interface DataPart {
  name: string;
  data: unknown;
  id?: string;
  transient?: boolean;
}

/** News of one tool call. Fields that are left out keep their value. */
export interface ToolPart extends Partial<ToolProps> {
  type: 'tool';
  id: string;
  /** More of the input's JSON. */
  inputDelta?: string;
}

export interface SourcePart {
  type: 'source';
  url?: string;
  title?: string;
  /** The text that ends here rests on this source. */
  cited?: boolean;
  /** The number by which the text cites it, where the model has already chosen one. */
  number?: number;
}

export type Part =
  | CorePart
  | ToolPart
  | SourcePart
  | { type: 'reasoning'; text: string }
  | { type: 'file'; url: string; mediaType: string; name?: string }
  | ({ type: 'data' } & DataPart)
  /** The text that follows is another message, and does not continue the last. */
  | { type: 'break' }
  /** Another call to the model begins. It is a `break` too. */
  | { type: 'step' }
  /** Discards what came since the last `step`. */
  | { type: 'reset-step' }
  /** The model has finished, so the body may close. */
  | { type: 'finish'; reason?: FinishReason }
  /** The counts for the current step, or with `total` for the whole answer. */
  | { type: 'usage'; usage: Usage; total?: boolean };
