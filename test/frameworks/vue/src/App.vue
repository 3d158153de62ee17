<script setup lang="ts">
import { onUnmounted, ref, shallowRef } from 'vue';
import 'outkit-elements';
import type { ContentBlock, OutkitInteractionEvent } from 'outkit-elements/core';
import { createStream } from 'outkit-elements/stream';

const blocks = shallowRef<ContentBlock[]>([]);
const streaming = ref(false);
const status = ref('');

const stream = createStream({
  onBlocks: (next) => (blocks.value = next),
  onStateChange: (state) => (streaming.value = state === 'streaming'),
});
onUnmounted(() => stream.destroy());

function ask(): void {
  stream.request('/api/stream').catch((error: Error) => (status.value = error.message));
}

function report({ component, action }: OutkitInteractionEvent): void {
  status.value = `${component}: ${action}`;
}
</script>

<template>
  <button @click="ask">Ask</button>
  <outkit-renderer theme="auto" :blocks="blocks" :streaming="streaming" @outkit-interaction="report($event.detail)">
    <p slot="placeholder">Nothing yet.</p>
  </outkit-renderer>
  <output>{{ status }}</output>
</template>
