'use client';
import { createElement, forwardRef, useState, type ReactNode } from 'react';
import type { ChatMessage } from '../../src/chat/message.js';
import type { OutkitEventMap } from '../base/events.js';
import { OutkitChat } from '../define/chat.js';
import { propertyNamesOf, type PropertyProps, type WithAttributes } from './element-props.js';
import { usePortals, type ComponentProps } from './portals.js';
import { useElement, type Binding } from './use-element.js';

/** `outkit-state` is a renderer's alone. */
type EventName = Exclude<keyof OutkitEventMap, 'outkit-state'>;
type HandlerName<Name> = Name extends `outkit-${infer Word}` ? `on${Capitalize<Word>}` : never;

/** Each handler gets the event's `detail`, and the event for `preventDefault()`. */
type Handlers = {
  [Name in EventName as HandlerName<Name>]?: (
    detail: OutkitEventMap[Name]['detail'],
    event: OutkitEventMap[Name],
  ) => void;
};

const EVENTS = {
  onAction: 'outkit-action',
  onComplete: 'outkit-complete',
  onData: 'outkit-data',
  onError: 'outkit-error',
  onFeedback: 'outkit-feedback',
  onInteraction: 'outkit-interaction',
  onSend: 'outkit-send',
  onStatus: 'outkit-status',
  onThread: 'outkit-thread',
} as const satisfies { [Name in EventName as HandlerName<Name>]: Name } & Record<string, string>;

interface OwnProps extends Omit<PropertyProps<OutkitChat>, 'messages'>, Handlers, ComponentProps {
  /** The conversation to show. The chat goes on from there by itself, until this prop gets other content. */
  messages?: readonly (ChatMessage | { role: ChatMessage['role']; content: string })[] | null;
  /** Content for the chat's slots, such as `<h2 slot="header">`. */
  children?: ReactNode;
}

/** The properties of `<outkit-chat>`, with `components`, a handler for each event, and HTML attributes. */
export type ChatProps = WithAttributes<OutkitChat, OwnProps>;

const BINDING: Binding = {
  properties: propertyNamesOf(OutkitChat),
  events: EVENTS,
  // Reading `chatId` gives the id in use, so a new element's value is no default.
  absent: { chatId: undefined },
};

/** `<outkit-chat>` as a React component. Its `ref` is the element. */
export const Chat = forwardRef<OutkitChat, ChatProps>(function Chat({ components, children, ...props }, ref) {
  const { views, portals } = usePortals(components, props.views);
  // The element draws itself before React hydrates it, so a server's HTML must already say how it looks. These never
  // change after that, because the element keeps its attributes in step with its properties.
  const [firstLook] = useState(() => ({ mode: props.mode, theme: props.theme, open: props.open || undefined }));
  const bound = { ...props, views };
  return createElement('outkit-chat', { ...firstLook, ...useElement(BINDING, bound, ref) }, children, portals);
});
