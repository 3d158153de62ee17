import { useImperativeHandle, useRef, type ForwardedRef, type HTMLAttributes } from 'react';
import type { Props } from '../../src/core/types.js';
import { useCommitEffect } from './use-commit-effect.js';

export interface Binding {
  /** The props that become properties of the element. */
  properties: ReadonlySet<string>;
  /** By the name of a handler's prop: the event that it hears. */
  events: Readonly<Record<string, string>>;
  /** What a property gets when its prop goes, where that is not the value that a new element has. */
  absent?: Props;
}

function sortProps(props: object, { properties, events }: Binding): Record<'values' | 'handlers' | 'rest', Props> {
  const sorted: ReturnType<typeof sortProps> = { values: {}, handlers: {}, rest: {} };
  for (const [name, value] of Object.entries(props)) {
    if (Object.hasOwn(events, name)) sorted.handlers[name] = value;
    else if (!properties.has(name)) sorted.rest[name] = value;
    else if (value != null) sorted.values[name] = value;
  }
  return sorted;
}

function assign(element: Element, before: Props, values: Props, absent: Props = {}): void {
  for (const name of Object.keys(before)) {
    if (name in values) continue;
    const defaults = name in absent ? absent : document.createElement(element.localName);
    Reflect.set(element, name, Reflect.get(defaults, name));
  }
  for (const [name, value] of Object.entries(values)) {
    // An unchanged prop costs no update, and does not undo what the element has since set itself.
    if (value !== before[name]) Reflect.set(element, name, value);
  }
}

/**
 * Gives an element its properties and listeners, and returns the props that are left for React to set. React itself
 * cannot do this: version 18 sets neither on a custom element, and version 19 sets neither while it hydrates.
 */
export function useElement<Host extends HTMLElement>(
  binding: Binding,
  { className, hidden, ...props }: Pick<HTMLAttributes<Host>, 'className' | 'hidden'>,
  ref: ForwardedRef<Host>,
): Props {
  const element = useRef<Host>(null);
  const committed = useRef<{ values: Props; handlers: Props }>({ values: {}, handlers: {} });
  const { values, handlers, rest } = sortProps(props, binding);

  useCommitEffect(() => {
    const listening = new AbortController();
    for (const [name, type] of Object.entries(binding.events)) {
      const listener = (event: Event): void => {
        const handler = committed.current.handlers[name];
        if (typeof handler === 'function' && event instanceof CustomEvent) handler(event.detail, event);
      };
      element.current?.addEventListener(type, listener, { signal: listening.signal });
    }
    return () => listening.abort();
  }, [binding]);

  useCommitEffect(() => {
    const before = committed.current.values;
    committed.current = { values, handlers };
    if (element.current) assign(element.current, before, values, binding.absent);
  });

  useImperativeHandle<Host | null, Host | null>(ref, () => element.current, []);

  return {
    // The element may have set attributes on itself before React hydrates it.
    suppressHydrationWarning: true,
    ...rest,
    ref: element,
    // React 18 would write `className` and `hidden="false"` as they stand.
    class: className,
    hidden: hidden || undefined,
  };
}
