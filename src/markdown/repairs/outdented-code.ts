import { STARTS_AS_ITEM } from '../markers.js';
import type { ItemIndentRepair } from './decisions.js';

/**
 * A fence in a list item keeps its code and its closer, however little they are indented. The next
 * item still ends a fence that was never closed, unless the code itself stands that far out.
 */
export const outdentedCode: ItemIndentRepair = (needed, { line, fence }) => {
  if (!fence) return needed;
  // Code that stands at the margin keeps all the indentation of its deeper lines.
  if (line.indent >= needed) return fence.isOutdented && !line.content.startsWith(fence.marker) ? 0 : needed;
  if (!fence.isOutdented && STARTS_AS_ITEM.test(line.content)) return needed;
  fence.isOutdented = true;
  return line.content.startsWith(fence.marker) ? line.indent : 0;
};
