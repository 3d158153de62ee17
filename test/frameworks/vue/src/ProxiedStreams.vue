<script setup lang="ts">
import { reactive } from 'vue';
import { createStream, OutkitStream, type ContentBlock, type DesignTokens } from 'outkit-elements';

const shown = reactive<{ core: ContentBlock[]; full: ContentBlock[]; edited: ContentBlock[]; design?: DesignTokens }>({
  core: [],
  full: [],
  edited: [],
});

// Both are fed and read through their proxies.
const core: Pick<OutkitStream, 'blocks' | 'design' | 'isStreaming' | 'feedResponse'> = reactive(
  new OutkitStream({ onChange: () => (shown.core = core.blocks), onDesign: () => (shown.design = core.design) }),
);
const full: typeof core = reactive(createStream({ onChange: () => (shown.full = full.blocks) }));

async function ask(): Promise<void> {
  await core.feedResponse(await fetch('/api/blocks'));
  await full.feedResponse(await fetch('/api/stream'));
  shown.edited = [...full.blocks];
}
</script>

<template>
  <button @click="ask">Ask</button>
  <button @click="shown.edited = [...shown.edited, ...core.blocks]">Append</button>
  <outkit-renderer id="core" :blocks="shown.core" :design="shown.design" :streaming="core.isStreaming" />
  <outkit-renderer id="full" :blocks="shown.full" :streaming="full.isStreaming" />
  <outkit-renderer id="edited" :blocks="shown.edited" />
</template>
