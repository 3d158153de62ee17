import type { ToolProps } from '../../src/blocks/definitions/tool.js';
import type { WireBlock } from '../../src/core/types.js';
import type { McpSettings } from '../../src/mcp/host/client.js';
import type { Fences, Views } from './page-views.js';
import type { ReferenceScope } from './reference-scope.js';
import type { ResolvedStrings } from './strings.js';

/** Updates and downloads that `flush()` waits for. */
export class PendingWork {
  private readonly promises = new Set<Promise<unknown>>();

  /** A failure is for the work's owner to handle; here it only counts as finished. */
  track(work: Promise<unknown>): void {
    const forget = (): void => {
      this.promises.delete(settled);
    };
    const settled: Promise<unknown> = work.then(forget, forget);
    this.promises.add(settled);
  }

  async whenIdle(): Promise<void> {
    while (this.promises.size) await Promise.all(this.promises);
  }
}

/** By tool name: a block or view with the output as its props, a custom element's tag, or a function that makes blocks. */
export type ToolViews = Record<string, string | ((call: ToolProps) => WireBlock | WireBlock[] | undefined)>;

/** Where a block keeps what the reader has entered in it, as JSON. What comes back may have been stored, so check it. */
export interface KeptInputs {
  get(element: Element): unknown;
  set(element: Element, value: unknown): void;
}

/** What an outermost element hands down to the ones inside it. A change makes a new object. */
export interface BlockContext {
  imageHosts: readonly string[];
  strings: ResolvedStrings;
  confidenceThreshold: number;
  /** New words fade in. */
  fade?: boolean;
  toolViews: ToolViews;
  views?: Views;
  fences?: Fences;
  mcp?: McpSettings;
  inputs?: KeptInputs;
  references: ReferenceScope;
  pending: PendingWork;
}
