export * from '../../src/chat/index.js';
export { OutkitChat } from './define.js';
