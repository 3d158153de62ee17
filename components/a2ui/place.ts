import type { Shown } from '../../src/a2ui/catalog.js';
import type { SurfaceNode } from '../../src/a2ui/node.js';
import type { Props } from '../../src/core/types.js';
import type { MarkdownEnvironment } from '../base/markdown-controller.js';

/** What the components of a surface need of its element. */
export interface SurfaceHost {
  getEnvironment(): MarkdownEnvironment;
  /** The surface shows the new value when this returns. */
  enter(node: SurfaceNode, value: unknown): void;
  act(node: SurfaceNode, action: Props): void;
  /** The reader asks for a picture, a video or a sound. Returns false if the page refuses. */
  mayLoad(url: string): boolean;
}

/** What the reader has done to one component that is no part of the data model. */
export interface ViewState {
  /** An input has been changed, so a failed check may show. */
  isTouched?: boolean;
  tab?: number;
  filter?: string;
  /** The address that the reader agreed to load, and the one that failed. */
  askedFor?: string;
  failed?: string;
}

/** All that the template of one component is made from. */
export interface Place {
  readonly node: SurfaceNode;
  readonly shown: Shown;
  readonly host: SurfaceHost;
  /** The element that the template fills. */
  readonly element: HTMLElement;
  /** No other component of the surface has it. */
  readonly id: string;
  readonly state: Readonly<ViewState>;
  /** Changes the state, and draws the component again at once. */
  change(state: ViewState): void;
  child(index: number): HTMLElement | undefined;
}
