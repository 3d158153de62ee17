import { MARKDOWN_LOADERS } from '../prose/loaders.js';

const loadCommon = (): Promise<unknown> => import('./common-blocks.js');

/** Registers a built-in element when it is first needed. */
export const BLOCK_LOADERS: Record<string, () => Promise<unknown>> = {
  'outkit-table': loadCommon,
  'outkit-alert': loadCommon,
  'outkit-checkbox': loadCommon,
  'outkit-reasoning': () => import('../reasoning/define.js'),
  'outkit-tool': () => import('../tool/define.js'),
  'outkit-sources': () => import('../sources/define.js'),
  'outkit-file': () => import('../file/define.js'),
  'outkit-card': () => import('../card/define.js'),
  'outkit-stats': () => import('../stats/define.js'),
  'outkit-keyvalue': () => import('../keyvalue/define.js'),
  'outkit-steps': () => import('../steps/define.js'),
  'outkit-timeline': () => import('../timeline/define.js'),
  'outkit-tabs': () => import('../tabs/define.js'),
  'outkit-accordion': () => import('../accordion/define.js'),
  'outkit-form': () => import('../form/define.js'),
  'outkit-actions': () => import('../actions/define.js'),
  'outkit-chart': () => import('../chart/define.js'),
  ...MARKDOWN_LOADERS,
};
