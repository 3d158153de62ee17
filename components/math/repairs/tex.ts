// The little of TeX's syntax that the repairs need.

/** A command, an escaped character, or any other one character. `\begin` and `\end` leave their braces to follow. */
const TOKEN = /\\[a-zA-Z]+|\\[^]|[^]/g;

export const tokensOf = (tex: string): string[] => tex.match(TOKEN) ?? [];

/** The commands whose argument is words, not math. */
export const TEXT_COMMANDS = new Set(
  ['text', 'textbf', 'textit', 'textrm', 'textsf', 'texttt', 'textnormal', 'emph', 'mbox'].map((name) => `\\${name}`),
);

/** Gives `change` the argument in braces of each outermost use of one of `commands`, and puts its result there. */
export function mapArguments(tex: string, commands: Set<string>, change: (argument: string) => string): string {
  let result = '';
  let argument = '';
  let depth = 0;
  let previous = '';
  for (const token of tokensOf(tex)) {
    if (depth === 0) {
      result += token;
      if (token === '{' && commands.has(previous)) depth = 1;
      if (token !== ' ') previous = token;
      continue;
    }
    if (token === '{') depth++;
    if (token === '}') depth--;
    if (depth > 0) {
      argument += token;
    } else {
      result += `${change(argument)}}`;
      argument = '';
    }
  }
  return result + argument;
}

const OPENERS = new Set(['{', '\\begin', '\\left']);
const CLOSERS = new Set(['}', '\\end', '\\right']);

/** The tokens that stand in no group, environment or pair of fences. */
export function outerTokens(tex: string): Set<string> {
  const outer = new Set<string>();
  let depth = 0;
  for (const token of tokensOf(tex)) {
    if (OPENERS.has(token)) depth++;
    else if (CLOSERS.has(token)) depth--;
    else if (depth === 0) outer.add(token);
  }
  return outer;
}
