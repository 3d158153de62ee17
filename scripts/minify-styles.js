// A minifier leaves tagged templates alone, so the comments and indentation in Lit's `css` would reach every page.
import ts from 'typescript';

const COMMENT_OR_INDENT = /\/\*[^]*?\*\/|(?<=\n)[ ]+/g;

function literalsOf({ template }) {
  return ts.isTemplateExpression(template)
    ? [template.head, ...template.templateSpans.map(({ literal }) => literal)]
    : [template];
}

/** `code` without the comments and the indentation of its `css` templates. */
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
      const minified = literal.getText().replace(COMMENT_OR_INDENT, '');
      return text.slice(0, literal.getStart()) + minified + text.slice(literal.end);
    }, code);
}
