'use client';
import { createElement, forwardRef, useImperativeHandle, useRef, type HTMLAttributes, type ReactNode } from 'react';
import type { OutkitInteractionEvent } from '../../src/core/index.js';
import '../define/renderer.js';
import type { OutkitRenderer } from '../renderer/renderer.js';
import { useCommitEffect } from './use-commit-effect.js';

/** The props that become properties of the element, each with its value while the prop is absent. */
const DEFAULTS = {
  blocks: undefined,
  spec: undefined,
  markdown: undefined,
  design: undefined,
  streaming: false,
  interrupted: false,
  theme: 'auto',
  fade: false,
  loading: false,
  skeletonType: 'generic',
  confidenceThreshold: 0.7,
  imageHosts: undefined,
  strings: undefined,
  toolViews: undefined,
} satisfies Partial<OutkitRenderer>;

type Properties = { [Name in keyof Pick<OutkitRenderer, keyof typeof DEFAULTS>]?: OutkitRenderer[Name] | null };

export interface AIRendererProps
  extends Properties, Omit<HTMLAttributes<OutkitRenderer>, 'children' | 'dangerouslySetInnerHTML' | 'placeholder'> {
  /** Shown when there is nothing to show. */
  placeholder?: ReactNode;
  /** The reader did something in a block. `event` is there for `preventDefault()`. */
  onInteraction?: (interaction: OutkitInteractionEvent, event: CustomEvent<OutkitInteractionEvent>) => void;
}

/** The element shows whichever source was assigned last. Props have no order, so the first with content wins. */
function propertiesOf(props: Properties): Properties {
  const values = Object.entries(DEFAULTS).map(([name, absent]) => [name, Reflect.get(props, name) ?? absent]);
  const properties: Properties = Object.fromEntries(values);
  if (properties.blocks?.length) properties.spec = undefined;
  if (properties.blocks?.length || properties.spec) properties.markdown = undefined;
  return properties;
}

/** `<outkit-renderer>` as a React component. Its `ref` is the element. */
export const AIRenderer = forwardRef<OutkitRenderer, AIRendererProps>(function AIRenderer(
  { className, hidden, placeholder, onInteraction, ...props },
  ref,
) {
  const element = useRef<OutkitRenderer>(null);
  const assigned = useRef<Properties>(DEFAULTS);
  const properties = propertiesOf(props);

  // React 18 sets no properties on a custom element, and React 19 none while it hydrates.
  useCommitEffect(() => {
    const target = element.current;
    if (!target) return;
    for (const [name, value] of Object.entries(properties)) {
      // An unchanged prop costs no update, and does not undo what the element set itself while fed through its ref.
      if (value !== Reflect.get(assigned.current, name)) Reflect.set(target, name, value);
    }
    assigned.current = properties;
  });

  useCommitEffect(() => {
    const target = element.current;
    const listener = (event: CustomEvent<OutkitInteractionEvent>): void => onInteraction?.(event.detail, event);
    target?.addEventListener('outkit-interaction', listener);
    return () => target?.removeEventListener('outkit-interaction', listener);
  }, [onInteraction]);

  useImperativeHandle<OutkitRenderer | null, OutkitRenderer | null>(ref, () => element.current, []);

  const attributes = Object.fromEntries(Object.entries(props).filter(([name]) => !(name in DEFAULTS)));
  // Left in a server's HTML, the placeholder would show until hydration even where there is content.
  const isEmpty = !properties.blocks?.length && !properties.spec && !properties.markdown;
  return createElement(
    'outkit-renderer',
    // React 18 would write `className` and `hidden="false"` as they stand.
    { ...attributes, ref: element, class: className, hidden: hidden || undefined },
    isEmpty && placeholder != null && createElement('div', { slot: 'placeholder' }, placeholder),
  );
});
