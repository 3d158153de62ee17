/**
 * How text ends: `open` while more may come, `cut` when it stopped early and no more will, and
 * `whole` when it is complete. Only `whole` text shows marks that never closed.
 */
export type Ending = 'open' | 'cut' | 'whole';

export type Alignment = 'left' | 'center' | 'right';

export interface LinkTarget {
  href: string;
  title?: string;
}

interface Sourced {
  /** The node's own markdown, without the prefixes of the nodes around it. */
  source: string;
  /** The blank lines before it, each with a leading line feed. */
  gap: string;
  /** The text ends inside this node. */
  open?: boolean;
}

export interface Paragraph extends Sourced {
  type: 'paragraph';
  text: string;
}

export interface Heading extends Sourced {
  type: 'heading';
  level: number;
  text: string;
}

export interface Rule extends Sourced {
  type: 'rule';
}

export interface Code extends Sourced {
  type: 'code';
  code: string;
  /** What follows the opening fence. Indented code has none, and display math has `math`. */
  info?: string;
}

export interface Table extends Sourced {
  type: 'table';
  header: string[];
  align: (Alignment | undefined)[];
  rows: string[][];
}

export interface Definition extends Sourced {
  type: 'definition';
  label: string;
  target: LinkTarget;
}

export interface Quote extends Sourced {
  type: 'quote';
  children: BlockNode[];
}

export interface Footnote extends Sourced {
  type: 'footnote';
  label: string;
  children: BlockNode[];
}

export interface Item extends Sourced {
  type: 'item';
  /** Set on task items alone. */
  checked?: boolean;
  children: BlockNode[];
}

export interface List extends Sourced {
  type: 'list';
  /** The first number of an ordered list. */
  start?: number;
  loose: boolean;
  children: Item[];
}

/** What stands between `<details>` tags, or between the `<summary>` tags that are its first child. */
export interface Disclosure extends Sourced {
  type: 'details' | 'summary';
  /** Its tag has the attribute `open`. */
  startsExpanded: boolean;
  children: BlockNode[];
}

export type BlockNode = Paragraph | Heading | Rule | Code | Table | Definition | Container;

/** A node that holds other block nodes. */
export type Container = Quote | Footnote | Item | List | Disclosure;

export type InlineNode =
  | string
  | { type: 'mark'; tag: string; children: InlineNode[] }
  | { type: 'code'; text: string }
  | { type: 'math'; text: string; display: boolean }
  | { type: 'break' }
  | { type: 'link'; target: LinkTarget; citation?: boolean; children: InlineNode[] }
  | { type: 'image'; target: LinkTarget; alt: string }
  | { type: 'note'; label: string };

/** What inline text can refer to outside itself. Labels are given as `labelKey` makes them. */
export interface References {
  link?(label: string): LinkTarget | undefined;
  hasNote?(label: string): boolean;
  /** The text of a named entity. Without it only the commonest are known. */
  entity?(name: string): string | undefined;
}
