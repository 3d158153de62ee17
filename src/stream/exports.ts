// What `outkit-elements/stream` exports, without the readers that the CDN module loads on first use.
export { enhance } from '../enhance/enhance.js';
export type { EnhanceOptions } from '../enhance/enhancer.js';
export type { UIMessage } from '../message/message.js';
export type { UIMessagePart } from '../message/parts.js';
// `Part` and `StreamEvent` are older names for `AnswerEvent` and `Payload`.
export type { AnswerEvent, DataPart, FinishReason, AnswerEvent as Part, Usage } from '../protocols/events.js';
export type { LazyProtocol, Payload, Protocol, Payload as StreamEvent } from '../protocols/protocol.js';
export type { RequestOptions } from '../transport/request.js';
export type { StreamSource } from '../transport/sources.js';
export {
  createStream,
  type AnswerStream,
  type AnswerStreamCallbacks,
  type AnswerStreamOptions,
} from './answer-stream.js';
