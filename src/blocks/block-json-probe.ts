import { JsonRepairer } from './json-repairs/repairer.js';
import { isBlockName } from './registry.js';
import { createJsonReader } from '../core/json-reader.js';
import { faultOf } from '../core/errors.js';
import { isRecord } from '../core/values.js';
import { blockNameOf, componentOf } from '../core/wire.js';

export type JsonKind = 'blocks' | 'other';

const NAME_KEYS = new Set(['c', 'component']);
const PROPS_KEYS = new Set(['p', 'props']);
const OTHER_KEYS = ['type', 'v', 'version', 'm', 'meta', 'f', 'fallback', 'blocks', 'design'];
/** Every key that a block, or the object around a list of blocks, may have. */
const WIRE_KEYS = new Set([...NAME_KEYS, ...PROPS_KEYS, ...OTHER_KEYS]);

/** Much other JSON has a `type`, so that names a block only if the catalogue has it. */
const namesBlock = (value: unknown): boolean => !!componentOf(value) || isBlockName(blockNameOf(value) ?? '');

const isWholeBlock = (value: unknown): boolean =>
  isRecord(value) && namesBlock(value) && Boolean(value.p ?? value.props);

/** Takes the pieces of a JSON value, and says whether it is block JSON as soon as its first object shows it. */
export function createBlockJsonProbe(): (text: string) => JsonKind | undefined {
  let kind: JsonKind | undefined;
  const reader = createJsonReader((finished) => {
    kind ??= judge(finished);
  });
  const { stack } = reader;
  const repairer = new JsonRepairer();

  /** How deep the first block would lie: in `[block]`, in `{ "blocks": [block] }`, or at the top. */
  function depthOfFirstBlock(): number {
    const [outermost] = stack;
    if (Array.isArray(outermost?.value)) return 1;
    return outermost?.key === 'blocks' ? 2 : 0;
  }

  /** `finished` is a value that is about to join the innermost open one. */
  function judge(finished?: unknown): JsonKind | undefined {
    const depth = depthOfFirstBlock();
    const candidate = stack[depth];
    if (!candidate) {
      if (finished === undefined) return undefined;
      return isWholeBlock(finished) ? 'blocks' : 'other';
    }
    const { value, key } = candidate;
    if (Array.isArray(value)) return 'other';
    if (key === undefined) return undefined;
    const isInnermost = stack.length === depth + 1;
    if (isInnermost && NAME_KEYS.has(key) && typeof finished === 'string' && isBlockName(finished)) return 'blocks';
    if (PROPS_KEYS.has(key) && namesBlock(value)) return 'blocks';
    return WIRE_KEYS.has(key) ? undefined : 'other';
  }

  return (text) => {
    if (kind) return kind;
    const isValidJson = !faultOf(() => reader.write(repairer.write(text)));
    kind ??= judge();
    if (!isValidJson) kind ??= 'other';
    return kind;
  };
}
