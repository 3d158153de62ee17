// A minifier leaves tagged templates alone, so the comments and white space in Lit's `css` would reach every page.
import ts from 'typescript';

const COMMENT = /\/\*[^]*?\*\//g;
/**
 * It captures a string, which stays as it is. The rest matches what CSS does not need: white space after punctuation and
 * around a brace or `>`, a block's last semicolon, and the zero before a decimal point.
 */
const STRING_OR_SURPLUS = /('[^'\n]*'|"[^"\n]*")|(?<=[{};,:>])\s+|\s+(?=[{}>])|;\s*(?=\})|(?<=[\s(-])0(?=\.\d)/g;

/** A piece of a template lies between a backtick or `}` and a backtick or `${`, which are no part of the CSS. */
function minifyLiteral(literal) {
  const end = literal.endsWith('`') ? -1 : -2;
  const css = literal
    .slice(1, end)
    .replace(COMMENT, '')
    .replace(STRING_OR_SURPLUS, (_surplus, string = '') => string)
    .replace(/\n\s*/g, ' ');
  return literal.charAt(0) + css + literal.slice(end);
}

function literalsOf({ template }) {
  return ts.isTemplateExpression(template)
    ? [template.head, ...template.templateSpans.map(({ literal }) => literal)]
    : [template];
}

/** `code` without the comments and the needless characters of its `css` templates. */
export function minifyStyles(code, fileName) {
  if (!code.includes('css`') && !code.includes('css `')) return code;
  const literals = [];
  function visit(node) {
    if (ts.isTaggedTemplateExpression(node) && node.tag.getText() === 'css') literals.push(...literalsOf(node));
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(fileName, code, ts.ScriptTarget.Latest, true));
  // From the last to the first, so that the places of the earlier ones stay true.
  return literals
    .sort((one, other) => other.end - one.end)
    .reduce((text, literal) => {
      const minified = minifyLiteral(literal.getText());
      return text.slice(0, literal.getStart()) + minified + text.slice(literal.end);
    }, code);
}
