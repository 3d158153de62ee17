import type { ElementLoaders } from '../base/load-element.js';
import { FENCE_TAG, MCP_CALL_TAG, VIEW_TAG } from '../base/page-views.js';

/** The elements behind a renderer's `views`, its `fences`, its `mcp` and its folded runs of calls. No page writes their tags, so they have no entries. */
export const INNER_ELEMENTS: ElementLoaders = {
  'outkit-activity': async () => (await import('../activity/activity.js')).OutkitActivity,
  [VIEW_TAG]: async () => (await import('../view/view.js')).OutkitView,
  [MCP_CALL_TAG]: async () => (await import('../mcp-app/mcp-call.js')).OutkitMcpCall,
  [FENCE_TAG]: async () => (await import('../view/fence.js')).OutkitFence,
};
