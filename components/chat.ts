// The entry `outkit-elements/chat`.
export * from '../src/chat/index.js';
export type { Fences, ViewFactory, ViewHost, ViewInstance, Views } from './base/page-views.js';
export { OutkitChat } from './define/chat.js';
export type { AnswerAction } from './base/events.js';
export type { Thread, ThreadPage, ThreadStore, ThreadSummary } from '../src/threads/thread.js';
