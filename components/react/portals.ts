'use client';
import {
  createContext,
  createElement,
  PureComponent,
  Suspense,
  useContext,
  useState,
  useSyncExternalStore,
  type JSXElementConstructor,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import type { Props } from '../../src/core/types.js';
import type { Views } from '../base/page-views.js';
import { PortalStore, type BlockComponent, type Portal } from './portal-store.js';

export interface ComponentProps {
  /** By block name: a component that gets the block's props. It renders in a portal, so context reaches it. */
  components?: Record<string, BlockComponent | undefined> | null;
}

/** React gives these a meaning of its own, and a block's props come from a model. */
const RESERVED_PROPS = new Set(['key', 'ref', 'dangerouslySetInnerHTML']);

const StreamingContext = createContext(false);

/** In one of the `components`: whether more of its block is to come. */
export function useBlockIsStreaming(): boolean {
  return useContext(StreamingContext);
}

/** Keeps a component's errors and its waiting from the app around it. Only a class can be an error boundary. */
class PortalBoundary extends PureComponent<{ portal: Portal }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.portal.host.fail(error);
  }

  override render(): ReactNode {
    if (this.state.hasFailed) return null;
    const { component, container, props, host } = this.props.portal;
    const allowed = Object.fromEntries(Object.entries(props).filter(([name]) => !RESERVED_PROPS.has(name)));
    // The page says which props its component takes, and no type can hold a model to that.
    const content = createElement(component as JSXElementConstructor<Props>, allowed);
    const provided = createElement(StreamingContext.Provider, { value: host.streaming }, content);
    return createPortal(createElement(Suspense, { fallback: null }, provided), container);
  }
}

function Portals({ store }: { store: PortalStore }): ReactNode {
  const portals = useSyncExternalStore(store.subscribe, store.getSnapshot, store.getSnapshot);
  return portals.map((portal) => createElement(PortalBoundary, { key: portal.key, portal }));
}

/** Gives `views` with the `components` among them, and the node that renders those. It adds no DOM where it stands. */
export function usePortals(
  components: ComponentProps['components'],
  views: Views | null | undefined,
): { views?: Views | null; portals: ReactNode } {
  const [store] = useState(() => new PortalStore());
  const portals = createElement(Portals, { store });
  if (!components) return { views, portals };
  const all = { ...views };
  for (const [name, component] of Object.entries(components)) if (component) all[name] = store.factoryOf(component);
  return { views: all, portals };
}
