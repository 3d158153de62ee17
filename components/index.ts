// The entry `outkit-elements`, which registers the renderer and the blocks' elements at once. A2UI and interrupts load on first use.
export * from './all-elements.js';
export { OutkitRenderer } from './define/renderer.js';

export type { ToolViews } from './base/context.js';
export type { OutkitEventMap } from './base/events.js';
export type { Theme } from './base/outkit-element.js';
export type { Fences, ViewFactory, ViewHost, ViewInstance, Views } from './base/page-views.js';
export type { SkeletonType } from './base/skeleton.js';
export type { Strings } from './base/strings.js';
export type { McpClient, McpSettings } from '../src/mcp/host/client.js';

export * from '../src/blocks/index.js';
export * from '../src/core/index.js';
export * from '../src/stream/exports.js';
