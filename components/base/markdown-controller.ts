import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { References } from '../../src/markdown/nodes.js';
import type { BlockContext } from './context.js';
import { decodeEntity } from './entities.js';
import type { Definitions, Reference, ReferenceScope } from './reference-scope.js';

/** Everything besides its text that rendered markdown depends on. A change makes a new object. */
export interface MarkdownEnvironment extends References {
  context: BlockContext;
  note(label: string): Reference | undefined;
  /** Replaces what the markdown in `root` defines. It holds while `root` is in the page. */
  define(root: Element, definitions: Definitions): void;
}

/** Renders its host again when a definition that the host's markdown asked for arrives or changes. */
export class MarkdownController implements ReactiveController {
  private current?: MarkdownEnvironment;
  private scope?: ReferenceScope;
  private readonly asked = new Set<string>();
  private readonly defined = new Map<Element, Definitions>();

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly getContext: () => BlockContext,
  ) {
    host.addController(this);
  }

  get environment(): MarkdownEnvironment {
    const context = this.getContext();
    if (this.current?.context === context) return this.current;
    const lookUp = (key: string): Reference | undefined => {
      this.asked.add(key);
      (this.scope = context.references).listeners.add(this.onChange);
      return context.references.get(key);
    };
    const note = (label: string): Reference | undefined => lookUp(`^${label}`);
    const link = (label: string): Reference | undefined => (label[0] === '^' ? undefined : lookUp(label));
    const define = (root: Element, definitions: Definitions): void => {
      this.defined.set(root, definitions);
      context.references.publish(root, definitions);
    };
    return (this.current = { context, define, link, note, hasNote: (label) => !!note(label), entity: decodeEntity });
  }

  hostConnected(): void {
    this.scope?.listeners.add(this.onChange);
    for (const [root, definitions] of this.defined) this.getContext().references.publish(root, definitions);
  }

  hostUpdated(): void {
    for (const root of this.defined.keys()) {
      if (root.getRootNode() instanceof ShadowRoot) continue;
      this.defined.delete(root);
      this.getContext().references.publish(root);
    }
  }

  hostDisconnected(): void {
    this.scope?.listeners.delete(this.onChange);
    for (const root of this.defined.keys()) this.getContext().references.publish(root);
  }

  private readonly onChange = (keys: string[]): void => {
    if (!keys.some((key) => this.asked.has(key))) return;
    this.asked.clear();
    this.current = undefined;
    this.host.requestUpdate();
  };
}
