import type { Reader } from '../inline-state.js';

/** A path's first backslash: after a drive, a variable, `.`, `..` or `~`, or the first of the two before a server. */
const ROOT = /(?<=\b[a-z]:|%\w{1,32}%|(?:^|\s)(?:\.\.?|~))(?=\\(?![\\([]))|(?<!\S)\\(?=\\[\w.-]{1,63}\\[\w$.])/iy;
/** One backslash and a name. A name has spaces in it only if more of the path follows. */
const SEGMENT = /\\(?:[\p{L}\d_.$()-]{1,40}(?: [\p{L}\d_.$()-]{1,40}){1,3}(?=\\[^\\*([])|[^\s\\*`|<>"[\]]*)/uy;

/** In `D:\work\.cache\_old` no backslash is an escape. A path whose backslashes are doubled is left to the grammar. */
export const windowsPath: Reader = (state) => {
  const root = state.match(ROOT);
  if (!root) return undefined;
  let end = state.at + root[0].length;
  for (let segment = state.match(SEGMENT, end); segment; segment = state.match(SEGMENT, end)) end += segment[0].length;
  return { value: state.source.slice(state.at, end), end };
};
