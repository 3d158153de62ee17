import type { JSXElementConstructor } from 'react';
import type { Props } from '../../src/core/types.js';
import type { ViewFactory, ViewHost } from '../base/page-views.js';

/** A component with props of any type. */
export type BlockComponent = JSXElementConstructor<never>;

/** One block that a React component shows. A change makes a new object. */
export interface Portal {
  key: number;
  component: BlockComponent;
  container: HTMLElement;
  props: Props;
  host: ViewHost;
}

/** Makes views of React components, and lists those that are mounted as a store for `useSyncExternalStore`. */
export class PortalStore {
  private portals: readonly Portal[] = [];
  private portalCount = 0;
  private readonly listeners = new Set<() => void>();
  private readonly factories = new WeakMap<BlockComponent, ViewFactory>();

  readonly getSnapshot = (): readonly Portal[] => this.portals;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** A component always gets the same factory, so its views outlive the object that lists it. */
  factoryOf(component: BlockComponent): ViewFactory {
    const factory = this.factories.get(component) ?? this.createFactory(component);
    this.factories.set(component, factory);
    return factory;
  }

  private createFactory(component: BlockComponent): ViewFactory {
    return (container, firstProps, firstHost) => {
      const key = this.portalCount++;
      this.publish([...this.portals, { key, component, container, props: firstProps, host: firstHost }]);
      return {
        update: (props, host) =>
          this.publish(this.portals.map((portal) => (portal.key === key ? { ...portal, props, host } : portal))),
        destroy: () => this.publish(this.portals.filter((portal) => portal.key !== key)),
      };
    };
  }

  private publish(portals: readonly Portal[]): void {
    this.portals = portals;
    for (const listener of this.listeners) listener();
  }
}
