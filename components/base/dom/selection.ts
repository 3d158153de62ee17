type Point = [node: Node, offset: number];

let mayHaveRange = true;
let isWatching = false;

/** Asking the browser for its selection forces a layout, so once it has none it is not asked again until that changes. */
function mayHaveSelection({ ownerDocument }: Node): boolean {
  if (!isWatching) document.addEventListener('selectionchange', noticeSelection);
  isWatching = true;
  return mayHaveRange || ownerDocument !== document;
}

/** A script may have selected something that no event has told of yet. */
export function noticeSelection(): void {
  mayHaveRange = true;
}

function rangeSelection(node: Node): Selection | undefined {
  const selection = mayHaveSelection(node) ? node.ownerDocument!.getSelection() : undefined;
  mayHaveRange = selection?.type === 'Range';
  return mayHaveRange ? selection! : undefined;
}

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
  const selection = rangeSelection(parent);
  return !!selection && pointsIn(selection, parent.getRootNode()).some(([node]) => parent.contains(node));
}

/** Call before replacing nodes in `parent`. The result selects the same characters again. */
export function holdSelection(parent: Node): () => void {
  const selection = rangeSelection(parent);
  const points = selection ? pointsIn(selection, parent.getRootNode()) : [];
  const offsets = points.map((point) => (parent.contains(point[0]) ? textOffset(parent, point) : -1));
  return () => {
    if (offsets.every((offset) => offset < 0)) return;
    const [anchor, focus] = points.map((point, index) =>
      offsets[index]! < 0 ? point : pointAt(parent, offsets[index]!),
    );
    selection!.setBaseAndExtent(...anchor!, ...focus!);
  };
}
