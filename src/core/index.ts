export { OutkitError, type OutkitErrorKind } from './errors.js';
export { completePartialJson, parseStreamingBlocks } from './parse.js';
export { OutkitStream } from './stream.js';
export type * from './types.js';
export { expandWireBlock } from './wire.js';
