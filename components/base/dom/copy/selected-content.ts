// Reads what is selected, and leaves out what is not content: controls, hidden text and live regions.
import { sketch, type Sketch } from '../patch.js';
import { flatChildren, flatPath, hostOrSelf, isKitElement } from './flat-tree.js';
import { cleanElement, formulaSketch, isControl, textSketches } from './clean-sketches.js';

/** A selection between the children of one of these makes sense only inside it. */
const PARTS_OF_A_WHOLE = 'tr, thead, tbody, tfoot, table, ul, ol, dl';

/** One end of a selection: inside a text node, before a node, or after the last child of one. */
interface Boundary {
  node: Node;
  at: number | 'before' | 'end';
}

function boundaryAt(container: Node, offset: number): Boundary {
  if (container instanceof Text) return { node: container, at: offset };
  const child = container.childNodes[offset];
  return child ? { node: child, at: 'before' } : { node: hostOrSelf(container), at: 'end' };
}

/** What a node takes from the elements around it. */
interface Surroundings {
  style: CSSStyleDeclaration;
  isSelectable: boolean;
  isCode: boolean;
}

/** A closed disclosure shows only its summary. */
const isFolded = (node: Node): boolean =>
  node.parentElement?.matches('details:not([open])') === true && node.nodeName !== 'SUMMARY';

class SelectionReader {
  /** Whether any of the content lies in an element of the kit. */
  touchesKit = false;
  private place: 'before' | 'inside' | 'after' = 'before';
  private readonly startPath: Node[];
  private readonly endPath: Node[];

  constructor(
    private readonly start: Boundary,
    private readonly end: Boundary,
  ) {
    this.startPath = flatPath(start.node);
    this.endPath = flatPath(end.node);
  }

  read(): Sketch[] {
    const shared = this.startPath.filter(
      (node): node is Element => node instanceof Element && this.endPath.includes(node),
    );
    this.touchesKit = shared.some(isKitElement);
    // A formula is copied whole, however little of it is selected.
    const formula = shared.findLast((element) => formulaSketch(element));
    const innermost = formula ? shared.indexOf(formula) : 0;
    const outside = shared.findIndex((element, index) => index > innermost && !element.matches(PARTS_OF_A_WHOLE));
    const isPart = shared[innermost]?.matches(PARTS_OF_A_WHOLE);
    const root = shared[isPart ? outside - 1 : innermost];
    if (!root) return [];
    const isCode = shared.some(({ localName }) => localName === 'pre');
    const around = { style: getComputedStyle(root), isSelectable: true, isCode };
    if (formula || isPart) return this.readNode(root, around);
    // Words from inside one item or cell come without its marker or its table.
    this.pass(root, 'before');
    const children = this.readChildren(root, around);
    return isCode ? [sketch('pre', undefined, children)] : children;
  }

  private pass(node: Node, at: Boundary['at']): void {
    if (this.start.node === node && this.start.at === at && this.place === 'before') this.place = 'inside';
    if (this.end.node === node && this.end.at === at) this.place = 'after';
  }

  /** Moves past a node without looking inside it. */
  private skip(node: Node): void {
    this.place = this.endPath.includes(node) ? 'after' : 'inside';
  }

  private readChildren(parent: Element, around: Surroundings): Sketch[] {
    let index = -1;
    const sketches = flatChildren(parent).flatMap((child) => {
      if (child instanceof Element) index++;
      return this.readNode(child, around, index);
    });
    this.pass(parent, 'end');
    return sketches;
  }

  private readNode(node: Node, around: Surroundings, index = 0): Sketch[] {
    this.pass(node, 'before');
    if (this.place === 'after' || (this.place === 'before' && !this.startPath.includes(node))) return [];
    if (node instanceof Element && !isFolded(node)) return this.readElement(node, around, index);
    this.skip(node);
    if (!(node instanceof Text) || isFolded(node) || !around.isSelectable || around.style.visibility !== 'visible')
      return [];
    const offsetOf = ({ node: holder, at }: Boundary): number | undefined =>
      holder === node && typeof at === 'number' ? at : undefined;
    const text = node.data.slice(offsetOf(this.start), offsetOf(this.end));
    return around.isCode ? [text] : textSketches(text, around.style);
  }

  private readElement(element: Element, around: Surroundings, index: number): Sketch[] {
    const style = getComputedStyle(element);
    const isContent = style.display !== 'none' && !isControl(element);
    const formula = isContent && formulaSketch(element);
    this.touchesKit ||= isContent && isKitElement(element);
    if (!isContent || formula) {
      this.skip(element);
      return formula ? [formula] : [];
    }
    const userSelect = style.userSelect ?? style.webkitUserSelect;
    // Some browsers make every button unselectable, but those that are left here hold content.
    const inherits = userSelect === 'auto' || element.localName === 'button';
    const isSelectable = inherits ? around.isSelectable : userSelect !== 'none';
    const isCode = around.isCode || element.localName === 'pre';
    const startsInside = this.place === 'inside';
    const children = this.readChildren(element, { style, isSelectable, isCode });
    if (around.isCode) return element.localName === 'br' ? ['\n'] : children;
    const isWhole = startsInside && this.place === 'inside' && isSelectable;
    return cleanElement(element, children, { style, index, isWhole });
  }
}

/** The selected content as plain standard elements, or nothing if none of it belongs to the kit. */
export function selectedContent(range: StaticRange): Sketch[] | undefined {
  const start = boundaryAt(range.startContainer, range.startOffset);
  const reader = new SelectionReader(start, boundaryAt(range.endContainer, range.endOffset));
  const sketches = reader.read();
  return reader.touchesKit ? sketches : undefined;
}
