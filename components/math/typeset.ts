// Loaded on first use. Temml writes MathML, which needs no font files or inline styles.
import { css } from 'lit';
import temml from 'temml';

interface MathTree {
  attributes?: Record<string, string>;
  style?: Record<string, string>;
  children?: MathTree[];
  toNode(): Node;
}

// Temml's types describe its CommonJS build, where the default export stands one level down.
const buildTree: (tex: string, options: object) => MathTree = (temml as unknown as typeof temml.default)
  .__renderToMathMLTree;

/** Bounds on what a formula from a model can cost or cover: macro expansions, and a size in em and in points. */
const LIMITS = { maxExpand: 500, maxSize: [20, 200] };

/** What browsers' own MathML leaves to the page, for the classes that Temml sets. */
const formulaStyles = css`
  math {
    font-family: 'Cambria Math', 'STIX Two Math', 'Latin Modern Math', math;
    font-size: 1.08em;
    font-style: normal;
    line-height: normal;
  }
  math * {
    border-color: currentColor;
  }
  .tml-left {
    text-align: -webkit-left;
  }
  .tml-right {
    text-align: -webkit-right;
  }
  .tml-jot mtd {
    padding-block: 0.6ex;
  }
  .tml-sml-pad,
  .tml-med-pad,
  .tml-lrg-pad {
    padding-left: 0.08em;
  }
  .tml-fbox {
    padding: 0.25em;
    border: 1px solid;
  }
  .tml-overline {
    border-top: 1px solid;
  }
  .tml-underline {
    border-bottom: 1px solid;
  }
  menclose[notation*='strike'] {
    background: linear-gradient(to top left, transparent 47%, currentColor 0 53%, transparent 0);
  }
`;

/** A few of Temml's nodes carry a `style` attribute, which a strict `style-src` forbids. */
function moveStylesToCssom(node: MathTree): void {
  for (const declaration of node.attributes?.style?.split(';') ?? []) {
    const [name, value] = declaration.split(':');
    if (name && value) node.style = { ...node.style, [name.trim()]: value };
  }
  delete node.attributes?.style;
  node.children?.forEach(moveStylesToCssom);
}

/** Adds the styles that a formula needs to `root`, unless it has them. */
export function adoptFormulaStyles(root: ShadowRoot): void {
  const sheet = formulaStyles.styleSheet;
  if (sheet && !root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

/** The formula as MathML, or `undefined` if it is invalid. */
export function typeset(tex: string, { displayMode }: { displayMode: boolean }): Node | undefined {
  try {
    const tree = buildTree(tex, { ...LIMITS, displayMode, throwOnError: true, annotate: true, wrap: 'none' });
    moveStylesToCssom(tree);
    return tree.toNode();
  } catch {
    return undefined;
  }
}
