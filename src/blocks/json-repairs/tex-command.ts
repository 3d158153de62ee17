// A model writes `\frac` where JSON needs `\\frac`, and JSON reads the `\f` as a form feed. The JSON reader keeps an
// escape that it does not know, so only commands that start with b, f, n, r or t are at risk.

const words = (list: string): Set<string> => new Set(list.split(' '));

/** Nobody means a backspace or a form feed before these letters, so they are commands wherever they stand. */
const ALWAYS = words('begin boxed frac');

/** A line break or a tab may stand before any word, so in a formula these are told by name. */
const IN_FORMULA = words(
  'nabla ne nearrow neg neq nexists ngeq ni nleq nmid not notin nparallel nsubseteq nu ' +
    'rangle rbrace rceil rfloor rho right rightarrow rightharpoonup rightleftharpoons rm rvert ' +
    'tag tan tanh tau tbinom text textbf textcolor textit textrm textstyle texttt tfrac therefore theta tilde times ' +
    'to top triangle triangleq',
);

/** These are as likely to be a line that starts with a variable, unless the formula plainly goes on after them. */
const SHORT = words('ne ni nu');
const GOES_ON = /[ _^$\\)},]/;

/** The longest command above, with room for the character after it. */
export const COMMAND_LOOKAHEAD = 20;

export interface CommandContext {
  isInFormula: boolean;
  /** Nothing stands between the formula's opening delimiter, or its last row, and the backslash. */
  isAtRowStart: boolean;
}

/** Whether a backslash before the letters `name`, and the character `next`, begins a TeX command. */
export function isTexCommand(name: string, next: string, { isInFormula, isAtRowStart }: CommandContext): boolean {
  if (ALWAYS.has(name) && next === '{') return true;
  if (!isInFormula) return false;
  if (SHORT.has(name)) return !isAtRowStart && GOES_ON.test(next);
  return IN_FORMULA.has(name) || /^[bf]./.test(name);
}
