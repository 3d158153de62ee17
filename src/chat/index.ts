export { Conversation, type ChatStatus, type ConversationListener, type ConversationOptions } from './conversation.js';
export type { ChatRequest, FormatContext, RequestFormat } from './formats/format.js';
export type { ChatFile, ChatMessage, ConversationMessage, MessagePart } from './message.js';
export type { PageTools } from './page-tools.js';
export { StorageError } from './storage-error.js';
