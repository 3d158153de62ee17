// How a block's text ends. CSS cannot look from one block into the one before it, and the space between them depends
// on this.
import { textBlock } from '../../src/blocks/definitions/text.js';
import { expandWireBlock } from '../../src/core/wire.js';

/** A heading, a line that is all bold, or one that ends in a colon. Each introduces what follows it. */
const LEAD_IN = /^#{1,6} |^\*\*[^*]+\*\*$|[:：][*_]{0,3}$/;
/** Under a line of text, dashes make that a heading. */
const UNDERLINED = /\S\r?\n(?:-{3,}|={3,})$/;
const RULE = /^(?:[-*_] ?){3,}$/;

export function closingOf(source: unknown): 'lead-in' | 'rule' | undefined {
  const block = expandWireBlock(source);
  const content = block.type === 'component' && block.component === textBlock.name ? block.props.content : undefined;
  if (typeof content !== 'string') return undefined;
  const text = content.trimEnd();
  const lineStart = text.lastIndexOf('\n') + 1;
  const line = text.slice(lineStart);
  if (LEAD_IN.test(line) || UNDERLINED.test(text.slice(Math.max(0, lineStart - 'x\r\n'.length)))) return 'lead-in';
  return RULE.test(line) ? 'rule' : undefined;
}
