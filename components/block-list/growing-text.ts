// Most frames of an answer only add words to its last text block. Those go straight to the block's element.
import { textBlock } from '../../src/blocks/definitions/text.js';
import { definitionOf } from '../../src/blocks/registry.js';
import type { Props } from '../../src/core/types.js';
import { isRecord } from '../../src/core/values.js';
import { getParsedText, type ParsedText } from '../../src/markdown/parsed-text.js';
import type { Mounted } from '../base/dom/patch.js';

/** What `<outkit-text>` offers. */
interface GrowingElement {
  grow(parsed: ParsedText): boolean;
}

const canGrow = (node: object): node is GrowingElement => 'grow' in node && typeof node.grow === 'function';

/** The props of a text block that has no caption and no confidence to weigh. */
function plainTextProps(block: unknown): Props | undefined {
  const isPlainText = isRecord(block) && block.component === textBlock.name && !block.meta && !block.m;
  return isPlainText && isRecord(block.props) ? block.props : undefined;
}

/** Makes `mounted`, which shows the block `before`, show `after`. Returns false if that takes more than a new text. */
export function growText({ node, sketch }: Mounted, before: unknown, after: unknown): boolean {
  if (typeof sketch === 'string' || sketch.tag !== textBlock.tag || !sketch.properties || !canGrow(node)) return false;
  const old = plainTextProps(before);
  const props = plainTextProps(after);
  if (!old || !props || props.variant !== old.variant || definitionOf(textBlock.name) !== textBlock) return false;
  const parsed = getParsedText(props);
  if (!parsed || parsed.text !== props.content || !node.grow(parsed)) return false;
  // The next patch compares with the sketch, which must say what the element holds.
  sketch.properties.content = parsed.text;
  sketch.properties.parsed = parsed;
  return true;
}
