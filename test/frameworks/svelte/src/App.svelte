<script lang="ts">
  import { onDestroy } from 'svelte';
  import 'outkit-elements';
  import type { ContentBlock, OutkitInteractionEvent } from 'outkit-elements/core';
  import { createStream } from 'outkit-elements/stream';

  let blocks = $state.raw<ContentBlock[]>([]);
  let streaming = $state(false);
  let status = $state('');

  const stream = createStream({
    onBlocks: (next) => (blocks = next),
    onStateChange: (state) => (streaming = state === 'streaming'),
  });
  onDestroy(() => stream.destroy());

  function ask(): void {
    stream.request('/api/stream').catch((error: Error) => (status = error.message));
  }

  function report({ component, action }: OutkitInteractionEvent): void {
    status = `${component}: ${action}`;
  }
</script>

<button onclick={ask}>Ask</button>
<outkit-renderer theme="auto" {blocks} {streaming} onoutkit-interaction={(event) => report(event.detail)}>
  <p slot="placeholder">Nothing yet.</p>
</outkit-renderer>
<output>{status}</output>
