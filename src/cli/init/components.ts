// The source of a chat component in each framework. None needs a change to the project's configuration.
import { attributesOf, type Attributes } from '../base/page.js';

/** Where a brace in an attribute begins an expression, JSON has to be written as one. */
const withExpressions = (attributes: Attributes): string => attributesOf(attributes).replace(/='(.*)'/, "={'$1'}");

export const reactComponent = (attributes: Attributes): string => `import { Chat } from 'outkit-elements/react';

export default function OutkitChat() {
  return <Chat ${attributesOf(attributes)} />;
}
`;

export const vueComponent = (
  attributes: Attributes,
  { isTyped }: { isTyped: boolean },
): string => `<script setup${isTyped ? ' lang="ts"' : ''}>
import 'outkit-elements/chat';

const tag = 'outkit-chat';
</script>

<template>
  <!-- Through <component>, the tag needs no isCustomElement setting. -->
  <component :is="tag" ${attributesOf(attributes)} />
</template>
`;

export const svelteComponent = (attributes: Attributes): string => `<script>
  import 'outkit-elements/chat';
</script>

<outkit-chat ${withExpressions(attributes)}></outkit-chat>
`;

export const astroComponent = (
  attributes: Attributes,
): string => `<outkit-chat ${withExpressions(attributes)}></outkit-chat>

<script>
  import 'outkit-elements/chat';
</script>
`;

export const angularComponent = (
  attributes: Attributes,
): string => `import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import 'outkit-elements/chat';

@Component({
  selector: 'app-outkit-chat',
  standalone: true,
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: \`<outkit-chat ${attributesOf(attributes)}></outkit-chat>\`,
})
export class OutkitChatComponent {}
`;
