// Loaded on first use. Temml writes MathML, which the browser lays out.
import temml from 'temml';
import { cutIntoRows } from './display-rows.js';
import { formulaStyles } from './formula.styles.js';
import { MACROS } from './macros.js';
import { mathElement } from './math-element.js';
import { moveStylesToCssom, widthOf, type MathTree } from './math-tree.js';
import { repairMisread, repairRejected } from './repairs/index.js';

export interface Formula {
  math: Element;
  /** It is long, and has places where a line may break. */
  mayBreak: boolean;
  /** Some part of it that cannot wrap may be wider than a narrow column. */
  mayOverflow: boolean;
  /** How many of its lines take an equation number. */
  numberedLines: number;
}

// Temml's types describe its CommonJS build, where the default export stands one level down.
const buildTree: (tex: string, options: object) => MathTree = (temml as unknown as typeof temml.default)
  .__renderToMathMLTree;

/** Bounds on what a formula from a model can cost or cover: macro expansions, and a size in em and in points. */
const LIMITS = { maxExpand: 500, maxSize: [20, 200] };

/** So many characters fit in the narrowest column. A formula of no more stays on one line. */
const SHORT = 14;

/** Adds the styles that a formula needs to `root`, unless it has them. */
export function adoptFormulaStyles(root: ShadowRoot): void {
  const sheet = formulaStyles.styleSheet;
  if (sheet && !root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

function parse(tex: string, options: { displayMode: boolean }): MathTree | undefined {
  try {
    // Temml writes a formula's own definitions into `macros`, so each gets a copy.
    return buildTree(tex, { ...LIMITS, ...options, macros: { ...MACROS }, throwOnError: true, wrap: 'tex' });
  } catch {
    return undefined;
  }
}

function parseWithRepairs(tex: string, options: { displayMode: boolean }): MathTree | undefined {
  const meant = repairMisread(tex);
  const tree = parse(meant, options);
  if (tree) return tree;
  const repaired = repairRejected(meant);
  // Tags, and environments such as `align`, are valid only in display mode. The last try is for valid TeX that a repair
  // has misjudged.
  return parse(repaired, options) ?? parse(repaired, { displayMode: true }) ?? parse(tex, options);
}

/** MathML takes a row of only words and an operator for one big operator, and drops the space between them. */
function keepOperatorSpacing(math: Element): void {
  for (const term of math.children) {
    if (!term.querySelector('mi, mn')) term.append(mathElement('mi'));
  }
}

/** Temml's own annotation would hold the repaired TeX, and would keep the formula from wrapping. */
function annotate(math: Element, tex: string): void {
  const annotation = mathElement('annotation', tex);
  annotation.setAttribute('encoding', 'application/x-tex');
  const parts = [...math.childNodes];
  const content = parts.length === 1 ? parts : [mathElement('mrow', ...parts)];
  math.append(mathElement('semantics', ...content, annotation));
}

/** The formula as MathML, or `undefined` if it is invalid. */
export function typeset(tex: string, options: { displayMode: boolean }): Formula | undefined {
  const tree = parseWithRepairs(tex, options);
  if (!tree) return undefined;
  moveStylesToCssom(tree);
  const math = tree.toNode();
  if (!(math instanceof Element)) return undefined;

  // Where an inline formula may break, Temml has cut it into rows, which it holds in a node of no type.
  const [content = tree] = tree.children ?? [];
  const terms = content.type === undefined && content.children ? content.children : [content];
  const isLong = widthOf(tree) > SHORT;
  const hasRows = options.displayMode ? isLong && cutIntoRows(math) : terms.length > 1;
  if (hasRows) keepOperatorSpacing(math);
  annotate(math, tex);
  return {
    math,
    mayBreak: hasRows && isLong,
    mayOverflow: options.displayMode ? isLong : terms.some((term) => widthOf(term) > SHORT),
    numberedLines: math.querySelectorAll('.tml-eqn').length,
  };
}
