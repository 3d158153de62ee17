export { AIRenderer, type AIRendererProps } from './ai-renderer.js';
export type { BlockStreamActions, BlockStreamOptions, BlockStreamSnapshot } from './block-store.js';
export { Chat, type ChatProps } from './chat.js';
export { useBlockIsStreaming } from './portals.js';
export { useBlockStream, type BlockStream } from './use-block-stream.js';

export { completePartialJson, expandWireBlock, OutkitError, parseStreamingBlocks } from '../../src/core/index.js';
export type * from '../../src/core/types.js';
export type { OutkitChat } from '../chat/chat.js';
export type { OutkitRenderer } from '../renderer/renderer.js';
