// Repairs of TeX that Temml rejects. They are tried only after it has, so they cannot spoil a valid formula.
import { mapArguments, outerTokens, TEXT_COMMANDS, tokensOf } from './tex.js';

/** Math between dollars; an escape; a command with its plain arguments; a power; or a character that TeX reserves. */
const PIECE_OF_TEXT = /\$[^$]+\$|\\[^a-zA-Z]|\\[a-zA-Z]+(?:\{[^{}]*\})*|\^(?:\{[^{}]*\}|-?\w)|[_&#$]/g;
const COMMAND_FOR_TEXT = /^\\(?:text|emph|mbox|[^a-zA-Z])/;

function asText(piece: string): string {
  if (piece.length === 1) return `\\${piece}`;
  if (piece.startsWith('$') || COMMAND_FOR_TEXT.test(piece)) return piece;
  return piece.startsWith('^') ? `\${}^{${piece.slice(1)}}$` : `$${piece}$`;
}

/** `\text{unit_price}`, `\text{R&D}`, `\text{m/s^2}`, `\text{\mu m}`: signs in words are literal, and math is math. */
export const mathInText = (tex: string): string =>
  mapArguments(tex, TEXT_COMMANDS, (words) => words.replace(PIECE_OF_TEXT, asText));

/** `x = ____`: a blank to fill in. */
export const blank = (tex: string): string => tex.replace(/(?<!\\)_{2,}/g, (line) => '\\_'.repeat(line.length));

/** `#A`, and `$5` in a formula that has no words with math in them. */
export function reservedSigns(tex: string): string {
  const escaped = tex.replace(/(?<!\\)#/g, '\\#');
  return outerTokens(tex).has('$') ? escaped.replace(/(?<!\\)\$/g, '\\$$') : escaped;
}

/** `a &= b` on one line, with nothing to align it with. */
export const bareAlignment = (tex: string): string =>
  outerTokens(tex).has('&') ? `\\begin{aligned}${tex}\\end{aligned}` : tex;

const ENVIRONMENT = /(\\(?:begin|end))\{(\w+)(\*?)\}/g;
const ENVIRONMENTS_ALIKE = new Map([
  ['eqnarray', 'align'],
  ['flalign', 'align'],
  ['displaymath', 'gathered'],
  ['math', 'gathered'],
  ['tabular', 'array'],
]);

/** `eqnarray`, `tabular` and the like become the nearest environment that Temml has. */
export function otherEnvironments(tex: string): string {
  const aligned = tex.includes('{eqnarray') ? tex.replace(/&([^&\n]{1,10})&/g, '&$1 ') : tex;
  return aligned.replace(
    ENVIRONMENT,
    (_, command: string, name: string, star: string) => `${command}{${ENVIRONMENTS_ALIKE.get(name) ?? name}${star}}`,
  );
}

/** `{r@{}l}` and `{p{3cm}}`: of an array's columns, only the alignment and the rules are kept. */
export const columnSpacing = (tex: string): string =>
  tex.replace(/(?<=\\begin\{array\}\{)(?:[^{}]|\{[^{}]*\})*/g, (columns) =>
    columns.replace(/@\{[^{}]*\}/g, '').replace(/[pmb]\{[^{}]*\}/g, 'l'),
  );

const MULTICOLUMN = /\\multicolumn\{(\d)\}\{[^{}]*\}(\{(?:[^{}]|\{[^{}]*\})*\})/g;

/** `\multicolumn{2}{c}{a}`: the content stands in the first of its cells, and the others are empty. */
export const spanningCells = (tex: string): string =>
  tex.replace(MULTICOLUMN, (_, count: string, content: string) => content + '&'.repeat(Math.max(0, Number(count) - 1)));

/** Whether each `\left` has its `\right`, in the same cell of the same environment. */
function areFencesPaired(tex: string): boolean {
  const open: string[] = [];
  for (const token of tokensOf(tex)) {
    if (token === '\\left' || token === '\\begin') open.push(token);
    else if (token === '\\right' && open.pop() !== '\\left') return false;
    else if (token === '\\end' && open.pop() !== '\\begin') return false;
    else if (token === '&' && open.at(-1) === '\\left') return false;
  }
  return open.length === 0;
}

/** A `\left` without its `\right`, or a pair that spans cells: the fences keep their normal size. */
export const unpairedFences = (tex: string): string =>
  areFencesPaired(tex) ? tex : tex.replace(/\\(?:left|right|middle)(?![a-zA-Z])\.?/g, ' ');

/** `\(x\)` inside a formula's own delimiters, and a backslash that is left over at its end. */
export const strayDelimiters = (tex: string): string => tex.replace(/(?<!\\)\\(?:[()[\]]|$)/g, ' ');
