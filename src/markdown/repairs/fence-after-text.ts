import { isInCodeSpan, ONLY_PREFIXES } from '../markers.js';
import type { LineRepair } from './decisions.js';

/** Three backticks with no others after them. Captures the language, and whatever else follows. */
const FENCE_AT_END = /^```(?:([a-z][\w+#-]*)( [^`]*)?|\s*)$/i;
const ENDS_IN_COLON = /[:：]$/;

/**
 * A fence at the end of a line of prose opens. Unless a language alone ends the line, it must follow a
 * colon, since a sentence about fences may hold three backticks too.
 */
export const fenceAfterText: LineRepair = (line, { ending }) => {
  const at = line.indexOf('```');
  const [fence, language, rest = ''] = (at > 0 ? FENCE_AT_END.exec(line.slice(at)) : null) ?? [];
  if (!fence) return undefined;
  const text = line.slice(0, at).trimEnd();
  if (isInCodeSpan(text) || ONLY_PREFIXES.test(text) || text.trimStart().startsWith('|')) return undefined;
  const opens = ENDS_IN_COLON.test(text) || (language !== undefined && !rest.trim());
  if (opens && ending !== 'open') return [text, fence];
  return ending !== 'whole' && (opens || !language) ? [text] : undefined;
};
