export { OutkitAlert } from './alert/define.js';
export { OutkitCheckbox } from './checkbox/define.js';
export { OutkitCode } from './code/define.js';
export { OutkitImage } from './image/define.js';
export { OutkitRenderer } from './renderer/define.js';
export { OutkitTable } from './table/define.js';
export { OutkitText } from './text/define.js';

export type { OutkitEventMap } from './shared/events.js';
export type { Theme } from './shared/outkit-element.js';
export type { SkeletonType } from './shared/skeleton.js';
export type { Strings } from './shared/strings.js';

export * from '../src/catalog/index.js';
export * from '../src/core/index.js';
export * from '../src/stream/index.js';
