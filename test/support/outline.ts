/** Inline nodes in a short notation, such as `strong(a) link:/b(c)`. */
export function outline(nodes) {
  return nodes
    .map((node) => {
      if (typeof node === 'string') return node;
      const name = node.target ? `${node.type}:${node.target.href}` : (node.tag ?? node.type);
      return `${name}(${node.children ? outline(node.children) : (node.text ?? node.alt ?? node.label ?? '')})`;
    })
    .join('');
}
