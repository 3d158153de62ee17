'use client';
import { createElement, forwardRef, type ReactNode } from 'react';
import type { OutkitInteractionEvent } from '../../src/core/index.js';
import { OutkitRenderer } from '../define/renderer.js';
import { propertyNamesOf, type PropertyProps, type WithAttributes } from './element-props.js';
import { usePortals, type ComponentProps } from './portals.js';
import { useElement, type Binding } from './use-element.js';

interface OwnProps extends PropertyProps<OutkitRenderer>, ComponentProps {
  /** Shown when there is nothing to show. */
  placeholder?: ReactNode;
  /** The reader did something in a block. `event` is there for `preventDefault()`. */
  onInteraction?: (interaction: OutkitInteractionEvent, event: CustomEvent<OutkitInteractionEvent>) => void;
}

/** The properties of `<outkit-renderer>`, with `components`, `placeholder`, `onInteraction` and HTML attributes. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an interface, so that a page can add to it
export interface AIRendererProps extends WithAttributes<OutkitRenderer, OwnProps> {}

const BINDING: Binding = {
  properties: propertyNamesOf(OutkitRenderer),
  events: { onInteraction: 'outkit-interaction' },
  // `false` would overrule what a message says of itself.
  absent: { streaming: undefined },
};

type Sources = Pick<OwnProps, 'blocks' | 'spec' | 'markdown' | 'message'>;

/** The element shows whichever source was assigned last. Props have no order, so the first with content wins. */
function sourceOf({ blocks, spec, markdown, message }: Sources): Sources | undefined {
  if (blocks?.length) return { blocks };
  if (spec) return { spec };
  if (markdown) return { markdown };
  return message ? { message } : undefined;
}

/** `<outkit-renderer>` as a React component. Its `ref` is the element. */
export const AIRenderer = forwardRef<OutkitRenderer, AIRendererProps>(function AIRenderer(
  { blocks, spec, markdown, message, placeholder, components, ...props },
  ref,
) {
  const source = sourceOf({ blocks, spec, markdown, message });
  const { views, portals } = usePortals(components, props.views);
  const bound = { ...props, blocks, ...source, views };
  // Left in a server's HTML, the placeholder would show until hydration even where there is content.
  const showsPlaceholder = !source?.blocks && !source?.spec && !source?.markdown && !source?.message?.parts?.length;
  return createElement(
    'outkit-renderer',
    useElement(BINDING, bound, ref),
    showsPlaceholder && placeholder != null && createElement('div', { slot: 'placeholder' }, placeholder),
    portals,
  );
});
