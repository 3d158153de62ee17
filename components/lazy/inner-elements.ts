import type { ElementLoaders } from '../base/load-element.js';
import { FENCE_TAG, VIEW_TAG } from '../base/page-views.js';

/** The elements behind a renderer's `views`, its `fences` and its folded runs of calls. No page writes their tags, so they have no entries. */
export const INNER_ELEMENTS: ElementLoaders = {
  'outkit-activity': async () => (await import('../activity/activity.js')).OutkitActivity,
  [VIEW_TAG]: async () => (await import('../view/view.js')).OutkitView,
  [FENCE_TAG]: async () => (await import('../view/fence.js')).OutkitFence,
};
