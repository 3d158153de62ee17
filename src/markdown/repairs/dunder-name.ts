import type { Reader } from '../inline-state.js';

/** Captures the dot before a member, the name, and the start of a call, an extension or a path after it. */
const DUNDER = /(?<=([\w)\]]\.|\/)?)__([a-z][a-z\d]*(?:_[a-z\d]+){0,4})__(?!\w)(?=(\(|\.[a-z_]|\/)?)/y;
const HALF_DUNDER = /__[a-z][a-z\d_]{0,30}\.?$/y;

/** The names that are common on their own, without those that a writer might stress. */
const KNOWN_NAMES = new Set(
  'init main name file doc dict str repr len eq iter getitem setitem getattr setattr slots pycache proto call enter exit hash class future version'.split(
    ' ',
  ),
);

/** `__init__`, `__main__.py` and `box.__len__()` are names from code, and not bold. */
export const dunderName: Reader = (state) => {
  const held = state.ending === 'open' ? state.holdBackIf(HALF_DUNDER) : undefined;
  if (held) return held;
  const [text, before, name, after] = state.match(DUNDER) ?? [];
  if (!text || !name || !(before || after || KNOWN_NAMES.has(name))) return undefined;
  return { value: text, end: state.at + text.length };
};
