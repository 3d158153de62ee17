// A model writes `\frac` where JSON needs `\\frac`, and JSON reads the `\f` as a form feed. The JSON reader keeps an
// escape that it does not know, so only commands that start with b, f, n, r or t are at risk.

/** Nobody means a backspace or a form feed before these, so with a brace they are commands wherever they stand. */
const ALWAYS = ['begin', 'boxed', 'frac'];

/** No word is left of these when their first letter is taken for an escape. Their families, such as `textbf`, count too. */
const PLAINLY_TEX =
  /^(nabla|ne(arrow|q|wline)|n[gl]eq|notin|nsubseteq|r(angle|brace|ceil|floor|ho|ight\w*|[vV]ert)|t(anh|au|binom|ext\w*|frac|herefore|heta|ilde|imes|riangle\w*))$/;

/** These may as well be a line break or a tab before a word, such as `i` or `an`. */
const PERHAPS_TEX = /^(ne|neg|nexists|ni|nmid|not|nparallel|nu|rm|tag|tan|to|top)$/;
const GOES_ON = /[ _^$\\(){},]/;
/** TeX puts a command after one of these, where text seldom has a line break. */
const OPERATOR = /[ $({=+/-]$/;

/** The longest command above, with room for the character after it. */
export const COMMAND_LOOKAHEAD = 20;

export interface CommandPlace {
  isInFormula: boolean;
  /** The last two characters before the backslash. */
  before: string;
}

/** Whether the letters `name` after a backslash could be, or could grow into, a command that matters here. */
export function mayBeTexCommand(name: string, { isInFormula, before }: CommandPlace): boolean {
  if (!/^[bfnrt]/.test(name)) return false;
  return isInFormula || before.endsWith('$') || ALWAYS.some((command) => command.startsWith(name));
}

/** Whether a backslash before the letters `name`, and the character `next`, begins a TeX command. */
export function isTexCommand(name: string, next: string, { isInFormula, before }: CommandPlace): boolean {
  if (ALWAYS.includes(name) && next === '{') return true;
  // A price earlier in the text makes a formula's opening `$` look like a closing one.
  if (PLAINLY_TEX.test(name) || /^[bf]./.test(name)) return isInFormula || before.endsWith('$');
  return isInFormula && PERHAPS_TEX.test(name) && GOES_ON.test(next) && OPERATOR.test(before) && before !== '$$';
}
