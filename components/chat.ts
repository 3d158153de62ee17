// The entry `outkit-elements/chat`.
export * from '../src/chat/index.js';
export { OutkitChat } from './define/chat.js';
