import { nothing, render } from 'lit';
import type { SurfaceNode } from '../../src/a2ui/node.js';
import type { SurfaceHost, ViewState } from './place.js';
import { templateOf } from './templates.js';

let viewCount = 0;

/** The DOM of one node. Each is a render root of its own, so a change draws that node and nothing around or inside it. */
export class NodeView {
  readonly element: HTMLElement = document.createElement('div');
  private readonly id = `node-${++viewCount}`;
  private state: ViewState = {};
  /** The children of a row, a column or a list, and the element that they stand in. */
  private arranged: { box?: Element; elements: HTMLElement[] } = { elements: [] };

  constructor(
    private readonly node: SurfaceNode,
    private readonly views: NodeViews,
  ) {}

  draw(): void {
    const { node, element, id, state, views } = this;
    const { shown } = node;
    // A page with no doctype ignores the case of classes, so a bare `Card` would be taken for `card`.
    element.className = `node ${shown ? `is-${shown.content.type}` : 'empty'}`;
    element.classList.toggle('awaited', node.isAwaited);
    element.classList.toggle('repeated', node.isItem);
    const weight = Math.max(shown?.weight ?? 0, 0);
    if (element.classList.toggle('weighted', weight > 0)) element.style.setProperty('--_weight', String(weight));
    const change = (changed: ViewState): void => {
      this.state = { ...this.state, ...changed };
      this.draw();
    };
    const child = (index: number): HTMLElement | undefined =>
      node.children[index] && views.of(node.children[index]).element;
    render(shown ? templateOf({ node, shown, host: views.host, element, id, state, change, child }) : nothing, element);
    const box = element.lastElementChild;
    if (box?.classList.contains('children')) this.arrange(box);
  }

  /** Lit would look at every child to add one. This starts at the first that changed, and moves none that can stay. */
  private arrange(box: Element): void {
    if (this.arranged.box !== box) this.arranged = { box, elements: [] };
    const { elements } = this.arranged;
    const before = elements.splice(this.node.keptChildren);
    const wanted = this.node.children.slice(elements.length).map((child) => this.views.of(child).element);
    const staying = new Set(wanted);
    for (const element of before) if (!staying.has(element)) element.remove();
    let next = elements.length ? elements.at(-1)?.nextElementSibling : box.firstElementChild;
    for (const element of wanted) {
      element.role = box.role === 'list' ? 'listitem' : null;
      if (element === next) next = next.nextElementSibling;
      else box.insertBefore(element, next ?? null);
      elements.push(element);
    }
  }
}

/** The views of one surface. */
export class NodeViews {
  private readonly byNode = new WeakMap<SurfaceNode, NodeView>();
  private readonly nodesByElement = new WeakMap<Element, SurfaceNode>();

  constructor(readonly host: SurfaceHost) {}

  /** A node's view is drawn when it is first asked for. */
  of(node: SurfaceNode): NodeView {
    const known = this.byNode.get(node);
    if (known) return known;
    const view = new NodeView(node, this);
    this.byNode.set(node, view);
    this.nodesByElement.set(view.element, node);
    view.draw();
    return view;
  }

  redraw(nodes: Iterable<SurfaceNode>): void {
    for (const node of nodes) this.byNode.get(node)?.draw();
  }

  /** The innermost node that holds `element`. */
  nodeAround(element: Element): SurfaceNode | undefined {
    return this.nodesByElement.get(element.closest('.node') ?? element);
  }
}
