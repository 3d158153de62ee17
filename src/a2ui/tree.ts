import { excerpt } from '../core/values.js';
import { show, type Children } from './catalog.js';
import { OverLimitError } from './error.js';
import { Evaluator } from './evaluator.js';
import { LEAST_WORK, MAX_DEPTH, MAX_NODES, MAX_WORK } from './limits.js';
import { SurfaceNode } from './node.js';
import { startsWith, type Path } from './path.js';
import type { SurfaceState } from './state.js';
import { Watchers } from './watchers.js';

const OVER_LIMIT = `A surface shows ${MAX_NODES} components and ${MAX_WORK} characters at most. The rest is left out.`;

/** The components of a surface as they show. Each notes what it has read, and only a change to that works it out again. */
export class SurfaceTree {
  readonly root = new SurfaceNode('root', []);
  private readonly stale = new Set([this.root]);
  private readonly componentWatchers = new Watchers<SurfaceNode>();
  private readonly dataWatchers = new Watchers<SurfaceNode>();
  private readonly faults = new Map<SurfaceNode, string>();
  /** The nodes that a limit has kept from showing all they hold. */
  private readonly cut = new Set<SurfaceNode>();
  private nodeCount = 1;
  private work = 0;

  constructor(
    readonly state: SurfaceState,
    private ownLocale?: string,
  ) {
    state.listener = {
      onComponent: (path) => this.componentWatchers.take(path, this.stale),
      onData: (path) => this.dataWatchers.take(path, this.stale),
    };
  }

  get locale(): string | undefined {
    return this.ownLocale;
  }

  /** Why messages were skipped, and why something does not show. */
  get problems(): string[] {
    const [fault] = this.faults.values();
    return [...this.state.problems, fault ?? '', this.cut.size ? OVER_LIMIT : ''].filter(Boolean);
  }

  /** Has the next `refresh` work out every node again. */
  renew(locale?: string): void {
    this.ownLocale = locale;
    for (const node of this.root.all()) this.stale.add(node);
  }

  /** Takes what the reader has entered in the input at `node`. */
  enter(node: SurfaceNode, value: unknown): void {
    const content = node.shown?.content;
    if (content && 'path' in content && content.path) this.state.enter(content.path, value);
    else node.own = { value, over: this.state.components.get(node.id)?.value };
    this.stale.add(node);
  }

  /** Catches up with the state, and gives the nodes that have changed. New ones are among their parents' children. */
  refresh(): Set<SurfaceNode> {
    const { nodeCount, work } = this;
    const changed = new Set<SurfaceNode>();
    this.resolveStale(changed);
    if (this.nodeCount < nodeCount || this.work < work - LEAST_WORK) {
      for (const node of this.cut) this.stale.add(node);
      this.resolveStale(changed);
    }
    return changed;
  }

  private resolveStale(changed: Set<SurfaceNode>): void {
    for (const node of [...this.stale].sort((a, b) => a.depth - b.depth)) {
      // Its parent's change may have removed it.
      if (!this.stale.has(node)) continue;
      const kept = changed.has(node) ? node.keptChildren : Infinity;
      this.resolve(node);
      node.keptChildren = Math.min(kept, node.keptChildren);
      changed.add(node);
    }
  }

  private resolve(node: SurfaceNode): void {
    const before = node.shown?.children;
    this.forget(node);
    const read = (path: Path): unknown => {
      node.watches.push(this.dataWatchers.add(path, node));
      return this.state.data.get(path);
    };
    const allowance = Math.max(MAX_WORK - this.work, LEAST_WORK);
    const values = new Evaluator({ read, scope: node.scope, locale: this.locale, allowance });
    node.watches.push(this.componentWatchers.add([node.id], node));
    const component = this.state.components.get(node.id);
    const isGap = node.isItem && read(node.scope) == null;
    node.isAwaited = !component && !isGap;
    node.shown = undefined;
    try {
      const fault = this.faultOfPlace(node);
      if (component && !isGap && !fault) node.shown = show(component, values, node.own);
      const problem = fault ?? values.problem;
      if (problem) this.faults.set(node, problem);
    } catch (error) {
      // Data that nests thousands deep overflows the stack when it is written as text.
      if (!(error instanceof OverLimitError || error instanceof RangeError)) throw error;
      this.cut.add(node);
    }
    node.work = Math.min(values.spent, allowance);
    this.work += node.work;

    const { content, children = [] } = node.shown ?? {};
    if (content?.type === 'TextField' && content.variant === 'obscured' && content.path)
      this.state.entries.markSecret(content.path);
    if (Array.isArray(children)) this.listChildren(node, children);
    else this.repeatChild(node, children, before);
  }

  private faultOfPlace(node: SurfaceNode): string | undefined {
    if (node.depth > MAX_DEPTH) return `Components nest more than ${MAX_DEPTH} deep at ${excerpt(node.id)}.`;
    return node.isInsideItself ? `The component ${excerpt(node.id)} holds itself.` : undefined;
  }

  /** A child whose id is still listed stays the same node, and so keeps its elements. */
  private listChildren(node: SurfaceNode, ids: string[]): void {
    const before = node.children;
    const unused = new Map<string, SurfaceNode[]>();
    for (const child of before.toReversed()) {
      if (child.isItem) continue;
      if (!unused.get(child.id)?.push(child)) unused.set(child.id, [child]);
    }
    const reused = ids.map((id) => unused.get(id)?.pop());
    const staying = new Set(reused);
    for (const child of before) if (!staying.has(child)) this.remove(child);
    node.children = ids.flatMap(
      (id, at) => reused[at] ?? this.add(node, () => new SurfaceNode(id, node.scope, node)) ?? [],
    );
    node.keptChildren = 0;
  }

  /** Only the end of the list changes, because each node stands for an index and not for a value. */
  private repeatChild(node: SurfaceNode, { id, path, count }: Exclude<Children, string[]>, before?: Children): void {
    const isSame =
      before &&
      !Array.isArray(before) &&
      before.id === id &&
      before.path.length === path.length &&
      startsWith(before.path, path);
    for (const child of node.children.splice(isSame ? count : 0)) this.remove(child);
    node.keptChildren = node.children.length;
    for (let index = node.children.length; index < count; index++) {
      const child = this.add(node, () => new SurfaceNode(id, [...path, String(index)], node, true));
      if (!child) break;
      node.children.push(child);
    }
  }

  private add(parent: SurfaceNode, create: () => SurfaceNode): SurfaceNode | undefined {
    if (this.nodeCount >= MAX_NODES || this.work >= MAX_WORK) {
      this.cut.add(parent);
      return undefined;
    }
    const node = create();
    this.nodeCount++;
    this.resolve(node);
    return node;
  }

  private remove(node: SurfaceNode): void {
    this.nodeCount--;
    this.forget(node);
    for (const child of node.children) this.remove(child);
  }

  private forget(node: SurfaceNode): void {
    for (const watchers of node.watches.splice(0)) watchers.delete(node);
    this.work -= node.work;
    this.stale.delete(node);
    this.faults.delete(node);
    this.cut.delete(node);
  }
}
