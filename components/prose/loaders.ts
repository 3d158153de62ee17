/** The elements that markdown may hold. They stand apart, so that a bundle of one block does not carry all others. */
export const MARKDOWN_LOADERS: Record<string, () => Promise<unknown>> = {
  'outkit-code': () => import('../code/define.js'),
  'outkit-image': () => import('../image/define.js'),
  'outkit-math': () => import('../math/define.js'),
};
