import type { Props } from '../../src/core/types.js';
import { isEqual } from '../../src/core/values.js';
import type { ViewFactory, ViewHost, ViewInstance } from '../base/page-views.js';
import { Outlet } from './outlet.js';

export interface ViewInput {
  /** The name under which the page listed the view. */
  name: string;
  factory: ViewFactory;
  props: Props;
  streaming: boolean;
}

/** One life of a view, from the call of its factory to its `destroy`. No error of the view's own leaves this class. */
export class MountedView {
  private readonly outlet: Outlet;
  private instance?: ViewInstance | void;
  private isOver = false;

  constructor(
    place: Element,
    private input: ViewInput,
    private readonly onFail: (error: unknown) => void,
  ) {
    const { name, factory, props } = input;
    this.outlet = new Outlet(place);
    this.outlet.container.dataset.view = name;
    this.attempt(() => {
      if (typeof factory !== 'function') throw new TypeError(`views.${name} must be a function (container, props).`);
      // The props are a copy, because frameworks make state of the object that they are given, and then write to it.
      this.instance = factory(this.outlet.container, { ...props }, this.host);
    });
  }

  private get host(): ViewHost {
    return { streaming: this.input.streaming, fail: this.fail };
  }

  /** Returns false if the view cannot get to `next`, and so has to be made again. */
  update(next: ViewInput): boolean {
    const { input, instance } = this;
    if (next.name !== input.name || next.factory !== input.factory) return false;
    if (next.streaming === input.streaming && isEqual(next.props, input.props)) return true;
    if (!instance?.update) return false;
    this.input = next;
    this.attempt(() => instance.update?.({ ...next.props }, this.host));
    return true;
  }

  destroy(): void {
    if (this.isOver) return;
    this.isOver = true;
    try {
      this.instance?.destroy?.();
    } catch (error) {
      console.warn(`outkit-elements: the view "${this.input.name}" failed while it was destroyed.`, error);
    }
    this.outlet.remove();
  }

  private attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.fail(error);
    }
  }

  private readonly fail = (error: unknown): void => {
    if (!this.isOver) this.onFail(error);
  };
}
