import { continues, copyFrom, isEqual } from '../../core/values.js';
import type { PartChange } from '../part-change.js';
import { isTextPart, type UIMessagePart } from '../parts.js';
import { upgradeOf } from '../v4-parts.js';

function textAddedTo(before: UIMessagePart | undefined, part: UIMessagePart): string | undefined {
  if (!before || !isTextPart(before) || !isTextPart(part) || !continues(part.text, before.text)) return undefined;
  return copyFrom(part.text, before.text.length);
}

/** The changes that turn one list of parts into another, for parts that come from outside with no record of them. */
export function changesBetween(before: readonly UIMessagePart[], after: readonly UIMessagePart[]): PartChange[] {
  const changes: PartChange[] = after.length < before.length ? [{ type: 'truncate', length: after.length }] : [];
  after.forEach((given, index) => {
    const part = upgradeOf(given) ?? given;
    if (isEqual(before[index], part)) return;
    changes.push({ type: 'set', index, part, addedText: textAddedTo(before[index], part) });
  });
  return changes;
}
