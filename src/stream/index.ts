export { enhance, type EnhanceOptions } from '../enhance/enhancer.js';
export type { DataPart, FinishReason, Part, Usage } from '../protocols/parts.js';
export type { Protocol, StreamEvent } from '../protocols/protocol.js';
export type { RequestOptions } from '../transport/exchange.js';
export type { StreamSource } from '../transport/sources.js';
export {
  createStream,
  type AnswerStream,
  type AnswerStreamCallbacks,
  type AnswerStreamOptions,
} from './answer-stream.js';
