import { isBlockName } from './registry.js';
import { createJsonReader } from '../core/json-reader.js';
import { writeUntilFault } from '../core/parse.js';
import { isRecord } from '../core/values.js';
import { componentOf } from '../core/wire.js';

export type JsonKind = 'blocks' | 'other';

const WIRE_KEY = /^(type|c|component|v|version|p|props|m|meta|f|fallback|blocks|design)$/;

/** Takes the pieces of a JSON value, and says whether it is block JSON as soon as its first object shows it. */
export function createBlockJsonProbe(): (text: string) => JsonKind | undefined {
  let kind: JsonKind | undefined;
  const reader = createJsonReader(judge);
  const { stack } = reader;

  /** `finished` is a value that is about to join the innermost open one. */
  function judge(finished?: unknown): void {
    if (kind) return;
    const depth = Array.isArray(stack[0]?.value) ? 1 : stack[0]?.key === 'blocks' ? 2 : 0;
    const frame = stack[depth];
    if (!frame) {
      if (finished !== undefined)
        kind = isRecord(finished) && componentOf(finished) && (finished.p ?? finished.props) ? 'blocks' : 'other';
      return;
    }
    const { value, key } = frame;
    const namesKnownBlock =
      stack.length === depth + 1 && /^(c|component)$/.test(key ?? '') && isBlockName(finished as string);
    if (namesKnownBlock || (componentOf(value) && /^(p|props)$/.test(key ?? ''))) kind = 'blocks';
    else if (Array.isArray(value) || (key !== undefined && !WIRE_KEY.test(key))) kind = 'other';
  }

  return (text) => {
    if (kind) return kind;
    const isSound = writeUntilFault(reader, text);
    judge();
    return (kind ??= isSound ? undefined : 'other');
  };
}
