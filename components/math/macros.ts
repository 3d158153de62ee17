// Commands that models write and Temml lacks. Most come from LaTeX packages, from MathJax, or from another country's
// school books.

const OPERATORS =
  'Var Cov Corr Bias MSE diag lcm sign span adj proj softmax ReLU ' +
  'arccot arcsec arccsc sech csch arcsinh arccosh arctanh sen senh arcsen mcd mcm mdc mmc ggT kgV';

const operators = OPERATORS.split(' ').map((name) => [`\\${name}`, `\\operatorname{${name}}`]);

/** Each command, and the TeX that stands for it. */
export const MACROS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(operators),

  // Letters and signs.
  '\\E': '\\mathbb{E}',
  '\\mathbbm': '\\mathbb',
  '\\mathds': '\\mathbb',
  '\\mbox': '\\text',
  '\\textsuperscript': '{}^{\\text{#1}}',
  '\\textsubscript': '{}_{\\text{#1}}',
  '\\textdegree': '°',
  '\\textmu': '\\text{µ}',
  '\\nicefrac': '{}^{#1}\\!/_{#2}',
  '\\overarc': '\\overparen',
  '\\centernot': '\\not',
  '\\hdots': '\\dots',
  '\\qed': '\\square',

  // Numbers with units.
  '\\num': '{#1}',
  '\\si': '\\mathrm{#1}',
  '\\unit': '\\mathrm{#1}',
  '\\SI': '{#1}\\,\\mathrm{#2}',
  '\\ang': '{#1}°',
  '\\celsius': '°\\mathrm{C}',
  '\\ohm': '\\Omega',
  '\\micro': '\\text{µ}',

  // Layout that means nothing in one formula. A macro drops an argument by handing it to one that ignores it.
  '\\ignored': '\\@firstoftwo{}{#1}',
  '\\require': '\\ignored',
  '\\vspace': '\\ignored',
  '\\cline': '\\ignored{#1}\\hline',
  '\\hfill': '\\quad',
  '\\displaylines': '\\begin{gathered}#1\\end{gathered}',
  '\\intertext': '\\text{#1}\\notag\\\\',

  // Temml would make a link, which stays empty unless it can search the whole document. The label's name shows.
  '\\label': '\\ignored',
  '\\ref': '\\text{#1}',
  '\\eqref': '(\\text{#1})',
};
