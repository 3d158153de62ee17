import { ONLY_QUOTE_MARKERS } from '../markers.js';
import type { LineRepair } from './decisions.js';

const FENCE = '```';
const HALF_FENCE = /(?<!`)`{1,3}\s*$/;
/** Text in which three backticks after a space are more likely talked about than meant. */
const PROSE_LANGUAGE = /^(?:markdown|mdx?|te?xt|plain)/i;
const COMMENT = /^[\s>]*(?:#|\/\/|\*|--)/;
/** A string that has just opened, or the line break that stands before a fence inside one. */
const ENDS_INSIDE_STRING = /(?:[=(,]\s?[a-z]?(?:"""|'{3}|["'])|\\n?)$/;

/** Three backticks at the end of a line of code close the fence, if they are the only ones on the line. */
export const closerAfterCode: LineRepair = (line, { fence, ending }) => {
  if (fence?.marker !== FENCE || !line.includes('`')) return undefined;
  const closer = HALF_FENCE.exec(line);
  const code = line.slice(0, closer?.index);
  if (!closer || ONLY_QUOTE_MARKERS.test(code) || code.includes(FENCE) || ENDS_INSIDE_STRING.test(code))
    return undefined;
  if (code.endsWith(' ') && (PROSE_LANGUAGE.test(fence.info) || COMMENT.test(code))) return undefined;
  const isFence = closer[0].startsWith(FENCE);
  if (ending === 'open') return [code.trimEnd()];
  return isFence ? [code.trimEnd(), FENCE] : undefined;
};
