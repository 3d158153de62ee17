import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { References } from '../../src/markdown/nodes.js';
import type { BlockContext } from './context.js';
import { decodeEntity } from './entities.js';
import { loadElementFor } from './load-element.js';
import { isNoteKey, noteKey, type Definitions, type Reference, type ReferenceScope } from './reference-scope.js';

/** Everything besides its text that rendered markdown depends on. A change makes a new object. */
export interface MarkdownEnvironment extends References {
  context: BlockContext;
  link(label: string): Reference | undefined;
  note(label: string): Reference | undefined;
  /** Replaces what the markdown in `root` defines. It holds while `root` is in the page. */
  define(root: Element, definitions: Definitions): void;
  /** Loads an element that the markdown holds, if it is not defined. Tells whether an earlier load of it has failed. */
  load(tag: string, props: object): { hasFailed: boolean };
}

/** Renders its host again when a definition that the host's markdown asked for arrives or changes, or an element in it fails to load. */
export class MarkdownController implements ReactiveController {
  private current?: MarkdownEnvironment;
  private watchedScope?: ReferenceScope;
  /** The keys that the markdown has looked up since the environment last changed, found or not. */
  private readonly askedKeys = new Set<string>();
  private readonly definitionsByRoot = new Map<Element, Definitions>();
  private readonly failedTags = new Set<string>();

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly getContext: () => BlockContext,
  ) {
    host.addController(this);
  }

  get environment(): MarkdownEnvironment {
    const context = this.getContext();
    if (this.current?.context !== context) this.current = this.createEnvironment(context);
    return this.current;
  }

  hostConnected(): void {
    this.watchedScope?.listeners.add(this.onDefinitionsChanged);
    for (const [root, definitions] of this.definitionsByRoot) this.getContext().references.publish(root, definitions);
  }

  /** Markdown that the last render took out of the host defines nothing any more. */
  hostUpdated(): void {
    for (const root of this.definitionsByRoot.keys()) {
      const isRendered = root.getRootNode() instanceof ShadowRoot;
      if (isRendered) continue;
      this.definitionsByRoot.delete(root);
      this.getContext().references.withdraw(root);
    }
  }

  hostDisconnected(): void {
    this.watchedScope?.listeners.delete(this.onDefinitionsChanged);
    for (const root of this.definitionsByRoot.keys()) this.getContext().references.withdraw(root);
  }

  private createEnvironment(context: BlockContext): MarkdownEnvironment {
    const { references } = context;
    return {
      context,
      entity: decodeEntity,
      link: (label) => (isNoteKey(label) ? undefined : this.lookUp(references, label)),
      note: (label) => this.lookUp(references, noteKey(label)),
      hasNote: (label) => this.lookUp(references, noteKey(label)) !== undefined,
      define: (root, definitions) => {
        this.definitionsByRoot.set(root, definitions);
        references.publish(root, definitions);
      },
      load: (tag, props) => {
        if (customElements.get(tag)) return { hasFailed: false };
        context.pending.track(loadElementFor(tag, props).catch(() => this.onLoadFailed(tag)));
        return { hasFailed: this.failedTags.has(tag) };
      },
    };
  }

  private async onLoadFailed(tag: string): Promise<void> {
    if (this.failedTags.has(tag)) return;
    this.failedTags.add(tag);
    this.renderAgain();
    await this.host.updateComplete;
  }

  private lookUp(scope: ReferenceScope, key: string): Reference | undefined {
    this.askedKeys.add(key);
    this.watchedScope = scope;
    scope.listeners.add(this.onDefinitionsChanged);
    return scope.get(key);
  }

  private readonly onDefinitionsChanged = (keys: string[]): void => {
    if (keys.some((key) => this.askedKeys.has(key))) this.renderAgain();
  };

  private renderAgain(): void {
    this.askedKeys.clear();
    this.current = undefined;
    this.host.requestUpdate();
  }
}
