import type { Shown } from './catalog.js';
import type { OwnValue } from './inputs.js';
import { pointerOf, type Path } from './path.js';

/** One place where a component shows. A template, or an id that is used twice, gives a component several. */
export class SurfaceNode {
  /** It is unset while the component has not come, and where it cannot show. */
  shown?: Shown;
  /** The component has not come yet. */
  isAwaited = false;
  children: SurfaceNode[] = [];
  /** How many of the first children were in the same places before the node's last change. */
  keptChildren = 0;
  own?: OwnValue;
  /** Its share of the surface's work. */
  work = 0;
  /** The sets of watchers that it is in. */
  watches: Set<SurfaceNode>[] = [];
  readonly depth: number;
  /** The same for the same component and item, wherever in the surface that stands. */
  readonly key: string;

  /** `scope` is the item of the nearest template. With `isItem`, this node is that template's own. */
  constructor(
    readonly id: string,
    readonly scope: Path,
    readonly parent?: SurfaceNode,
    readonly isItem = false,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.key = JSON.stringify([id, pointerOf(scope)]);
  }

  /** A component may hold itself for an item further in, as a tree of folders does, but not for the same one. */
  get isInsideItself(): boolean {
    return !!this.parent?.closest(({ key }) => key === this.key);
  }

  /** This node or the nearest around it that passes `test`. */
  closest(test: (node: SurfaceNode) => boolean): SurfaceNode | undefined {
    return test(this) ? this : this.parent?.closest(test);
  }

  /** This node and all inside it, in the order in which they show. */
  *all(): Generator<SurfaceNode> {
    yield this;
    for (const child of this.children) yield* child.all();
  }
}
