<script setup lang="ts">
import { reactive } from 'vue';
import { createStream, OutkitStream, type ContentBlock } from 'outkit-elements';

const core = reactive(new OutkitStream());
const full = reactive(createStream());
const edited = reactive<{ blocks: ContentBlock[] }>({ blocks: [] });

async function ask(): Promise<void> {
  await core.feedResponse(await fetch('/api/blocks'));
  await full.request('/api/stream');
  edited.blocks = [...full.blocks];
}
</script>

<template>
  <button @click="ask">Ask</button>
  <button @click="edited.blocks = [...edited.blocks, ...core.blocks]">Append</button>
  <outkit-renderer id="core" :blocks="core.blocks" :design="core.design" :streaming="core.isStreaming" />
  <outkit-renderer id="full" :blocks="full.blocks" :streaming="full.isStreaming" />
  <outkit-renderer id="edited" :blocks="edited.blocks" />
</template>
