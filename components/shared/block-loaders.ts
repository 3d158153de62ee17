/** Registers a built-in block's element when it is first needed. */
export const BLOCK_LOADERS: Record<string, () => Promise<unknown>> = {
  'outkit-table': () => import('../table/define.js'),
  'outkit-alert': () => import('../alert/define.js'),
  'outkit-checkbox': () => import('../checkbox/define.js'),
};
