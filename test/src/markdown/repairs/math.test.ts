import { reads } from './slips.js';

reads(
  'a formula may start with a digit',
  'Add \\(20\\%\\) to $3xy$ or $4! + 1$.',
  'Add math(20\\%) to math(3xy) or math(4! + 1).',
  { never: /\$|\\[()[\]]/ },
);
reads('prices with remarks stay money', '$4 (cup) or $9 (pot), $2-$3, $5 (US$) each');
reads(
  'a formula may have spaces inside its dollars',
  'If $ n $ is odd, $ m = 3n $ is too.',
  'If math(n) is odd, math(m = 3n) is too.',
  { never: /\$|\\[()[\]]/ },
);
reads('dollars after amounts stay money', 'Pay 4 $ now and 6 $ later, 2 $ + 3 $ in all.');
reads('dollars before spaced amounts stay money', 'From $ 4 + $ 6, in $ or $ alone.');
reads(
  'a formula may hold Chinese words',
  '$$速度 = 路程 / 时间$$，$面积 = 长 × 宽$，\\(周长\\)',
  'math(速度 = 路程 / 时间)，math(面积 = 长 × 宽)，math(周长)',
  { never: /\$|\\[()[\]]/ },
);
reads('prices in Chinese stay money', '小碗$4，大碗$6。用$表示美元，用$标价。');
reads('a display equation may hold words', '$$Net pay = gross - tax$$', 'math(Net pay = gross - tax)');

reads(
  'an environment needs no delimiters',
  'So\n\\begin{align*}\na &= 1 \\\\\n\n- b &= 2\n\\end{align*}\nDone.',
  'So + display{\\begin{align*}\na &= 1 \\\\\n- b &= 2\n\\end{align*}} + Done.',
  { never: /^So( \+ |\n)\\/ },
);
reads(
  'an environment may stand in a sentence',
  'Take \\begin{pmatrix}1\\\\2\\end{pmatrix} here.',
  'Take math(\\begin{pmatrix}1\\\\2\\end{pmatrix}) here.',
  { never: /Take \\/ },
);
reads('an environment that is not math stays text', '\\begin{itemize} opens a list');
reads('a boxed result is a formula', 'We get \\boxed{\\frac{1}{6}}.', 'We get math(\\boxed{\\frac{1}{6}}).', {
  never: /get \\/,
});
reads(
  'a bare fraction and a bare operator are formulas',
  'Take \\frac{1}{2} \\times 8.',
  'Take math(\\frac{1}{2}) math(\\times) 8.',
  { never: / \\/ },
);
reads('a command in inline code stays as typed', 'Type `\\boxed{1}`.', 'Type code(\\boxed{1}).');
reads('a folder that is named like a command stays text', 'Open logs\\times or C:\\pi now.');

reads('a blank line does not end a display formula', '\\[\nx - y\n\n= z\n\\]', 'display{x - y\n= z}');
reads('prose ends a display formula that never closed', '$$\nx\n\nThat is all.', 'display{x} + That is all.');
reads('prose may follow a display formula on its last line', '$$\nx\n$$ where x is odd', 'display{x} + where x is odd');
reads('a lone equals sign in a formula makes no heading', 'Thus: $$\nx\n=\ny\n- z\n$$', 'Thus: math(x\n=\ny\n- z)', {
  never: /\$|heading/,
});
reads(
  'a price range does not swallow the list under it',
  'Price: $$\n- Quiet\n- Open late',
  'Price: $$ + list{item{Quiet} + item{Open late}}',
);
reads(
  'a formula that opened after text may hold a blank line',
  'Thus: \\[\nxy dx\n\n= z\n\\]\nDone.',
  'Thus: math(xy dx\n= z)\nDone.',
);
reads('a price range does not join the next paragraph', 'Price: $$\n\nOpen late.', 'Price: $$ + Open late.');
reads('Chinese words need no spaces around an operator', '$总价-折扣$', 'math(总价-折扣)');
