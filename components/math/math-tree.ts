// Temml's tree of MathML, and the changes that the kit makes to it before it becomes DOM.

export interface MathTree {
  type?: string;
  text?: string;
  classes?: string[];
  attributes?: Record<string, string>;
  style?: Record<string, string>;
  children?: MathTree[];
  toNode(): Node;
}

/** A few of Temml's nodes carry a `style` attribute, which a strict `style-src` forbids. */
export function moveStylesToCssom(node: MathTree): void {
  for (const declaration of node.attributes?.style?.split(';') ?? []) {
    const [name, value] = declaration.split(':');
    if (name && value) node.style = { ...node.style, [name.trim()]: value };
  }
  delete node.attributes?.style;
  node.children?.forEach(moveStylesToCssom);
}

/** About how many characters wide `node` is, at the most. */
export function widthOf({ type, text, children = [] }: MathTree): number {
  if (text !== undefined) return text.length;
  if (type === 'mspace') return 1;
  const widths = children.map(widthOf);
  const isStack = type === 'mfrac' || type === 'mtable';
  return widths.reduce((total, width) => (isStack ? Math.max(total, width) : total + width), 0);
}
