import { ONLY_QUOTE_MARKERS } from '../markers.js';
import type { LineContext, LineRepair, OpenFence } from './decisions.js';

/** Nothing, or one word, which may be the language of a fence inside the code. */
const ONE_WORD = /^\s*(?:[\w+#-]+\s*)?$/;
/** A longer fence, or a language with its settings. */
const STARTS_AS_FENCE = /^[a-z`~{]/;
/** A fence that is indented this much more than the opener is part of the code. */
const DEEP_INDENTATION = 4;

function afterFence(line: string, fence: OpenFence, { ending }: LineContext): ReturnType<LineRepair> {
  const at = line.indexOf(fence.marker);
  if (at < 0 || at >= fence.column + DEEP_INDENTATION || !ONLY_QUOTE_MARKERS.test(line.slice(0, at))) return undefined;
  const end = at + fence.marker.length;
  const rest = line.slice(end);
  if (STARTS_AS_FENCE.test(rest)) return undefined;
  if (ONE_WORD.test(rest)) return ending === 'open' ? [''] : undefined;
  return [line.slice(0, end), rest.trimStart()];
}

function afterFormula(line: string, closer: string): ReturnType<LineRepair> {
  const at = line.indexOf(closer);
  const end = at + closer.length;
  const rest = at < 0 ? '' : line.slice(end).trimStart();
  return rest ? [line.slice(0, end), rest] : undefined;
}

/** Prose on the line of a closer, a fence's or a display formula's, stands after the block, which closes. */
export const textAfterCloser: LineRepair = (line, context) => {
  const { fence, mathCloser } = context;
  if (fence?.marker.startsWith('`')) return afterFence(line, fence, context);
  return mathCloser ? afterFormula(line, mathCloser) : undefined;
};
