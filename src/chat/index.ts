export { Conversation, type ChatStatus, type ConversationListener, type ConversationOptions } from './conversation.js';
export type { ChatFile, ChatMessage, MessagePart } from './message.js';
export type { PageTools } from './page-tools.js';
export type { ChatRequest } from './request.js';
export { StorageError } from './storage.js';
