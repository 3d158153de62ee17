// The source of a chat component in each framework. None needs a change to the project's configuration.

export const reactComponent = (api: string): string => `import { createElement } from 'react';
import 'outkit-elements/chat';

export default function OutkitChat() {
  return createElement('outkit-chat', { api: '${api}', format: 'openai' });
}
`;

export const vueComponent = (
  api: string,
  { isTyped }: { isTyped: boolean },
): string => `<script setup${isTyped ? ' lang="ts"' : ''}>
import 'outkit-elements/chat';

const tag = 'outkit-chat';
</script>

<template>
  <!-- Through <component>, the tag needs no isCustomElement setting. -->
  <component :is="tag" api="${api}" format="openai" />
</template>
`;

export const svelteComponent = (api: string): string => `<script>
  import 'outkit-elements/chat';
</script>

<outkit-chat api="${api}" format="openai"></outkit-chat>
`;

export const astroComponent = (api: string): string => `<outkit-chat api="${api}" format="openai"></outkit-chat>

<script>
  import 'outkit-elements/chat';
</script>
`;

export const angularComponent = (
  api: string,
): string => `import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import 'outkit-elements/chat';

@Component({
  selector: 'app-outkit-chat',
  standalone: true,
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: '<outkit-chat api="${api}" format="openai"></outkit-chat>',
})
export class OutkitChatComponent {}
`;
