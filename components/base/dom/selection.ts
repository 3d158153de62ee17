// Keeps the reader's selection while the nodes under it are replaced.

type Parent = Element | DocumentFragment;

interface Point {
  node: Node;
  offset: number;
}

/** The anchor, where the reader began to select, and the focus, where they stopped. */
type Ends = [anchor: Point, focus: Point];

/** Asking the browser for its selection forces a layout, so once it has none it is not asked again until that changes. */
let mayHaveRange = true;
let isWatching = false;

/** Call this when a script may have selected something that no `selectionchange` event has told of yet. */
export function noticeSelection(): void {
  mayHaveRange = true;
}

/** The selection of `node`'s document, if it spans anything. */
function rangeSelection({ ownerDocument }: Parent): Selection | undefined {
  if (!isWatching) document.addEventListener('selectionchange', noticeSelection);
  isWatching = true;
  // Only this document is watched, so that of another frame is always asked.
  if (!mayHaveRange && ownerDocument === document) return undefined;
  const selection = ownerDocument.getSelection();
  mayHaveRange = selection?.type === 'Range';
  return selection && mayHaveRange ? selection : undefined;
}

/** A selection's own nodes stop at a shadow host. Where the browser has composed ranges, they see inside `root`. */
function endsIn(selection: Selection, root: Node): Ends | undefined {
  const range = root instanceof ShadowRoot ? selection.getComposedRanges?.({ shadowRoots: [root] })[0] : undefined;
  if (range) {
    const start = { node: range.startContainer, offset: range.startOffset };
    const end = { node: range.endContainer, offset: range.endOffset };
    return selection.direction === 'backward' ? [end, start] : [start, end];
  }
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  if (!anchorNode || !focusNode) return undefined;
  return [
    { node: anchorNode, offset: anchorOffset },
    { node: focusNode, offset: focusOffset },
  ];
}

/** The selection with its ends, if at least one of them lies inside `parent`. */
function selectionIn(parent: Parent): { selection: Selection; ends: Ends } | undefined {
  const selection = rangeSelection(parent);
  const ends = selection && endsIn(selection, parent.getRootNode());
  return selection && ends?.some(({ node }) => parent.contains(node)) ? { selection, ends } : undefined;
}

function charactersBefore({ node, offset }: Point, parent: Parent): number {
  const range = new Range();
  range.setStart(parent, 0);
  range.setEnd(node, offset);
  return range.toString().length;
}

function pointAfter(characters: number, parent: Parent): Point {
  const walker = document.createTreeWalker(parent, NodeFilter.SHOW_TEXT);
  let offset = characters;
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    // The walker visits nothing but text nodes.
    const { length } = node as Text;
    if (offset <= length) return { node, offset };
    offset -= length;
  }
  return { node: parent, offset: parent.childNodes.length };
}

/** Gives a function that finds the point again. Inside `parent` it goes by the text, which outlasts the nodes. */
function savePoint(point: Point, parent: Parent): () => Point {
  if (!parent.contains(point.node)) return () => point;
  const characters = charactersBefore(point, parent);
  return () => pointAfter(characters, parent);
}

/** Whether the reader has selected something inside `parent`. */
export function holdsSelection(parent: Parent): boolean {
  return selectionIn(parent) !== undefined;
}

/** Call this before replacing nodes in `parent`. The result selects the same characters again. */
export function saveSelection(parent: Parent): () => void {
  const found = selectionIn(parent);
  if (!found) return () => undefined;
  const findAnchor = savePoint(found.ends[0], parent);
  const findFocus = savePoint(found.ends[1], parent);
  return () => {
    const anchor = findAnchor();
    const focus = findFocus();
    found.selection.setBaseAndExtent(anchor.node, anchor.offset, focus.node, focus.offset);
  };
}
