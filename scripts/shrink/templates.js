// Takes the indentation and comments out of Lit templates, which a minifier leaves alone.
import ts from 'typescript';

const SHRINK = {
  css: (text) =>
    text
      .replace(/\/\*[^]*?\*\//g, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?([{};,]) ?/g, '$1')
      .replace(/([\w-]): /g, '$1:')
      .replace(/ ([>~]) /g, '$1')
      .replace(/\b0\./g, '.')
      .replaceAll(';}', '}'),
  html: (text) => text.replace(/\s*\n\s*(?=>)/g, '').replace(/\s*\n\s*/g, ' '),
};

export function templateEdits(source) {
  const edits = [];
  const visit = (node) => {
    const shrink = ts.isTaggedTemplateExpression(node) && SHRINK[node.tag.getText()];
    if (shrink) {
      const { head = node.template, templateSpans = [] } = node.template;
      for (const piece of [head, ...templateSpans.map(({ literal }) => literal)]) {
        // The first character is a delimiter, and so are the last one or two.
        const [start, end] = [piece.getStart() + 1, piece.end - (piece.getText().endsWith('${') ? 2 : 1)];
        edits.push({ start, end, text: shrink(source.text.slice(start, end)) });
      }
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return edits;
}
