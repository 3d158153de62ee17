import type { FenceEndRepair } from './decisions.js';

const MARKDOWN_LANGUAGE = /^(markdown|mdx?)\b/i;
const FENCE_WITH_LANGUAGE = /^(`+|~+) ?\w/;

/**
 * In a `markdown` fence, a fence that names a language opens an inner one, and the next closer is
 * its own. CommonMark wants the outer fence to be longer, which models forget.
 */
export const nestedFence: FenceEndRepair = (closes, { fence, line }) => {
  if (closes && fence.innerFences > 0) {
    fence.innerFences--;
    return false;
  }
  if (line.startsWith(fence.marker) && MARKDOWN_LANGUAGE.test(fence.info) && FENCE_WITH_LANGUAGE.test(line)) {
    fence.innerFences++;
  }
  return closes;
};
