// Tells formulas from money, shell variables and escaped brackets.
import { matchAt, type Scanned } from './links.js';
import type { InlineNode } from './nodes.js';

const DELIMITED = /\$\$([^$`]{1,2000})\$\$|\\\[([^`]{1,2000}?)\\\]|\\\(([^`]{1,500}?)\\\)/y;
/** No space inside either dollar, and no letter or digit outside. */
const DOLLARS = /(?<![\w$])\$(?![\s$])((?:[^$`\n\\]|\\.){1,500})(?<!\s)\$(?![\w${])/y;
const HALF = /(?:\$\$|\\\[|\\\()([^`]{0,500})$|(?<![\w$])\$(?!\s)([^$`\n]{0,120})$/y;
const SIGNS = /\\[a-z]|[\^_={<>]/i;
const PROSE = /\p{L}{2,} \p{L}{2,}|\*\*|[\u3000-\u9fff]|^,|^(and|or|to)$/u;

/** A formula has TeX's signs, or else is short of words. After a digit, as in `$5 or 6$`, it needs a variable. */
function isFormula(tex: string): boolean {
  const bare = tex.replace(/\\[a-z]+(\{[^{}]*\})?/gi, '\\x');
  if (PROSE.test(bare)) return /\\[a-z]/i.test(tex);
  return (
    SIGNS.test(tex) ||
    !/^[\d.,]/.test(tex) ||
    (/^[\d.]+[a-z]?( ?[-+*/] ?[\d.]*[a-z]?)*$/.test(tex) && !/[-+*/]$/.test(tex))
  );
}

/** The formula that starts at `at`, if one does. */
export function scanMath(source: string, at: number): Scanned<InlineNode> | undefined {
  const match = matchAt(DELIMITED, source, at) ?? matchAt(DOLLARS, source, at);
  const tex = match?.slice(1).find(Boolean)?.trim();
  if (!match || !tex) return;
  const opener = match[0].slice(0, 2);
  // Markdown writers escape brackets, as in `\[1\]`.
  if (opener === '\\[' ? !SIGNS.test(tex) && !/ [-+] /.test(tex) : !isFormula(tex)) return;
  return {
    value: { type: 'math', text: tex, display: opener === '$$' || opener === '\\[' },
    end: at + match[0].length,
  };
}

/** Whether the rest of open text, from `at`, looks like a formula that has not closed yet. */
export function mayBecomeMath(source: string, at: number): boolean {
  const [whole, delimited, dollar = ''] = matchAt(HALF, source, at) ?? [];
  if (!whole || /\\[\])]/.test(whole)) return false;
  const tex = delimited ?? dollar;
  return SIGNS.test(tex)
    ? isFormula(tex)
    : !PROSE.test(tex) && (delimited !== undefined || !/^[\d.,]|^[A-Z]{3}/.test(tex));
}
