type Point = [node: Node, offset: number];

/** The selection's anchor and focus as seen from inside `root`. */
function pointsIn(selection: Selection, root: Node): Point[] {
  const range = root instanceof ShadowRoot && selection.getComposedRanges?.({ shadowRoots: [root] })[0];
  if (!range) {
    return [
      [selection.anchorNode!, selection.anchorOffset],
      [selection.focusNode!, selection.focusOffset],
    ];
  }
  const points: Point[] = [
    [range.startContainer, range.startOffset],
    [range.endContainer, range.endOffset],
  ];
  return selection.direction === 'backward' ? points.reverse() : points;
}

function textOffset(parent: Node, [node, offset]: Point): number {
  const range = new Range();
  range.setStart(parent, 0);
  range.setEnd(node, offset);
  return range.toString().length;
}

function pointAt(parent: Node, offset: number): Point {
  const walker = document.createTreeWalker(parent, NodeFilter.SHOW_TEXT);
  for (let text; (text = walker.nextNode() as Text | null); offset -= text.length) {
    if (offset <= text.length) return [text, offset];
  }
  return [parent, parent.childNodes.length];
}

/** Whether the reader has selected something inside `parent`. */
export function holdsSelection(parent: Node): boolean {
  const selection = parent.ownerDocument!.getSelection();
  return (
    selection?.type === 'Range' && pointsIn(selection, parent.getRootNode()).some(([node]) => parent.contains(node))
  );
}

/** Call before replacing nodes in `parent`. The result selects the same characters again. */
export function holdSelection(parent: Node): () => void {
  const selection = parent.ownerDocument!.getSelection();
  const points = selection?.type === 'Range' ? pointsIn(selection, parent.getRootNode()) : [];
  const offsets = points.map((point) => (parent.contains(point[0]) ? textOffset(parent, point) : -1));
  return () => {
    if (offsets.every((offset) => offset < 0)) return;
    const [anchor, focus] = points.map((point, index) =>
      offsets[index]! < 0 ? point : pointAt(parent, offsets[index]!),
    );
    selection!.setBaseAndExtent(...anchor!, ...focus!);
  };
}
