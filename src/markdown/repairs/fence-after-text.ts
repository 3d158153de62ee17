import { ONLY_PREFIXES } from '../markers.js';
import type { LineRepair } from './decisions.js';

/** Three backticks that end a line, with a language or without. */
const FENCE_AT_END = /^```([a-z][\w+#-]*)?\s*$/i;
const ENDS_IN_COLON = /[:：]$/;

/**
 * A fence at the end of a line of prose opens. Without a language it must follow a colon, since a
 * sentence about fences may end in three backticks too.
 */
export const fenceAfterText: LineRepair = (line, { ending }) => {
  const at = line.indexOf('```');
  const fence = at > 0 ? FENCE_AT_END.exec(line.slice(at)) : null;
  if (!fence) return undefined;
  const text = line.slice(0, at).trimEnd();
  const isInCodeSpan = text.split('`').length % 2 === 0;
  if (isInCodeSpan || ONLY_PREFIXES.test(text) || text.trimStart().startsWith('|')) return undefined;
  if (ending !== 'whole') return [text];
  return fence[1] || ENDS_IN_COLON.test(text) ? [text, fence[0]] : undefined;
};
