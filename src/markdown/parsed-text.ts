// Lets whoever has parsed a block's text hand the nodes on to the element that shows it. Blocks are
// plain JSON, so the nodes are kept beside the props and not in them. A copy of the props, such as a
// saved block, has no nodes, and the element then parses the text itself.
import type { Props } from '../core/types.js';
import type { BlockNode } from './nodes.js';

/** Markdown with its top-level nodes. It is a class so that no JSON from a model can pass for one. */
export class ParsedText {
  constructor(
    readonly text: string,
    readonly nodes: readonly BlockNode[],
  ) {}
}

const parsedByProps = new WeakMap<Props, ParsedText | undefined>();

export function setParsedText(props: Props, parsed: ParsedText | undefined): void {
  parsedByProps.set(props, parsed);
}

/** What was set for `props`, or what normalised props hold as `parsed`. */
export function getParsedText(props: Props): ParsedText | undefined {
  return props.parsed instanceof ParsedText ? props.parsed : parsedByProps.get(props);
}
