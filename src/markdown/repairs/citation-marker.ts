import type { Reader } from '../inline-state.js';

/** The private-use characters with which OpenAI's models open, close and part a marker, and bracket cited text. */
export const PRIVATE_SIGNS = '\ue200\ue201\ue202\ue203\ue204\ue205\ue206';

/** A whole marker of either kind, a private one that was cut short, or a stray private sign. */
const MARKER =
  /【[^【】†\n]{0,99}†[^【】\n]{0,200}】|\ue200(?:[^\ue200\ue201\n]{0,500}\ue201|[\w\ue202]*)|[\ue201-\ue206]/y;
/** CJK words in these brackets are a label, and show at once. */
const HALF_MARKER = /(?:【(?:[ -~]{0,99}(?:†[^【】\n]{0,200})?)|\ue200[^\ue200\ue201\n]{0,500})$/y;

const SPACE_OR_STOP = /[ .,;:!?。]/y;

/** A marker such as `【6:2†source】` points into a search that only the provider has, so it never shows. */
export const citationMarker: Reader = (state) => {
  const held = state.holdBackIf(HALF_MARKER);
  if (held) return held;
  const marker = state.match(MARKER)?.[0];
  if (!marker) return undefined;
  const end = state.at + marker.length;
  // The space that set the marker off goes with it, unless it also parts two words.
  if (state.source[state.at - 1] === ' ' && state.match(SPACE_OR_STOP, end))
    state.tokens.push(state.popText(1).trimEnd());
  return { value: '', end };
};
