// The page's own components, which show in the place of blocks.
import type { Props } from '../../src/core/types.js';

/** What a view is told besides its props. */
export interface ViewHost {
  /** More of the block is to come, so its props may be incomplete. */
  readonly streaming: boolean;
  /** Gives the view up as if it had thrown. It is for errors that a framework finds later. */
  fail(error: unknown): void;
}

/** What a view returns: `update` and `destroy`, both optional. */
export interface ViewInstance<ViewProps = Props> {
  /** Gets all props each time they or `host.streaming` change. A view without it is destroyed and made again. */
  update?(props: ViewProps, host: ViewHost): void;
  /** Called once, while the container is still the view's. */
  destroy?(): void;
}

/** Shows a block in `container`, which is in the page's own DOM. */
export type ViewFactory<ViewProps = Props> = (
  container: HTMLElement,
  props: ViewProps,
  host: ViewHost,
) => ViewInstance<ViewProps> | void;

/**
 * Your own components, by the name of the block that each shows. `CallableFunction` admits one that types its props.
 */
export type Views = Record<string, ViewFactory | CallableFunction>;

/** By the language of a code fence: the name of the block or view that gets `{ code, language }`. */
export type Fences = Record<string, string>;

/** The tags of the two elements that serve these. Few pages need them, so they load on first use. */
export const VIEW_TAG = 'outkit-view';
export const FENCE_TAG = 'outkit-fence';
/** The same for the element that stands for a tool call where the page has set `mcp`. */
export const MCP_CALL_TAG = 'outkit-mcp-call';

/** Names come from a model, so one such as `constructor` must not find what every object inherits. */
export function entryOf<Value>(table: Record<string, Value> | undefined, name: string): Value | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

/** Models write a language in any letter case. */
export function fenceTarget(fences: Fences | undefined, language: string): string | undefined {
  const isSame = (name: string): boolean => name.toLowerCase() === language.toLowerCase();
  return Object.entries(fences ?? {}).find(([name]) => isSame(name))?.[1];
}
