// A build plugin that takes the indentation and comments out of Lit templates, which a minifier leaves alone.
import ts from 'typescript';

const SHRINK = {
  css: (text) =>
    text
      .replace(/\/\*[^]*?\*\//g, '')
      .replace(/\s+/g, ' ')
      .replace(/ ?([{};,]) ?/g, '$1')
      .replace(/([\w-]): /g, '$1:')
      .replaceAll(';}', '}'),
  html: (text) => text.replace(/\s*\n\s*/g, ' '),
};

export function minifyTemplates() {
  return {
    name: 'minify-templates',
    enforce: 'pre',
    transform(code, id) {
      if (!id.endsWith('.ts')) return;
      const pieces = [];
      const visit = (node) => {
        const shrink = ts.isTaggedTemplateExpression(node) && SHRINK[node.tag.getText()];
        if (shrink) {
          const { head = node.template, templateSpans = [] } = node.template;
          for (const piece of [head, ...templateSpans.map(({ literal }) => literal)]) {
            // The first character is a delimiter, and so are the last one or two.
            const end = piece.end - (piece.getText().endsWith('${') ? 2 : 1);
            pieces.push({ start: piece.getStart() + 1, end, shrink });
          }
        }
        ts.forEachChild(node, visit);
      };
      visit(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true));
      return pieces
        .sort((a, b) => b.start - a.start)
        .reduce(
          (text, { start, end, shrink }) => text.slice(0, start) + shrink(text.slice(start, end)) + text.slice(end),
          code,
        );
    },
  };
}
