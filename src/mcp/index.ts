// The entry `outkit-elements/mcp`.
export { pageResource, readPage, toolMeta } from './page.js';
export { registerPage, registerShowTool } from './register.js';
export type { ShowInput } from './show-input.js';
export { showResult, type ShowResult } from './show-result.js';
export { showTool } from './show-tool.js';
