import type { ElementLoaders } from '../base/load-element.js';
import { FENCE_TAG, VIEW_TAG } from '../base/page-views.js';

/** The elements behind a renderer's `views` and `fences`. No page writes their tags, so they have no entries. */
export const VIEW_ELEMENTS: ElementLoaders = {
  [VIEW_TAG]: async () => (await import('../view/view.js')).OutkitView,
  [FENCE_TAG]: async () => (await import('../view/fence.js')).OutkitFence,
};
