<script lang="ts">
  import { createStream, OutkitStream, type ContentBlock, type DesignTokens } from 'outkit-elements';

  interface Answer {
    stream: OutkitStream;
    blocks: ContentBlock[];
    design?: DesignTokens;
    streaming?: boolean;
  }

  const core: Answer = $state({
    blocks: [],
    stream: new OutkitStream({
      onBlocks: (blocks) => (core.blocks = blocks),
      onDesign: (design) => (core.design = design),
      onStateChange: (state) => (core.streaming = state === 'streaming'),
    }),
  });
  const full: Answer = $state({
    blocks: [],
    stream: createStream({
      onBlocks: (blocks) => (full.blocks = blocks),
      onStateChange: (state) => (full.streaming = state === 'streaming'),
    }),
  });
  let edited = $state<ContentBlock[]>([]);

  async function ask(): Promise<void> {
    await core.stream.feedResponse(await fetch('/api/blocks'));
    await full.stream.feedResponse(await fetch('/api/stream'));
    edited = [...full.blocks];
  }
</script>

<button onclick={ask}>Ask</button>
<button onclick={() => (edited = [...edited, ...core.blocks])}>Append</button>
<outkit-renderer id="core" blocks={core.blocks} design={core.design} streaming={core.streaming}></outkit-renderer>
<outkit-renderer id="full" blocks={full.blocks} streaming={full.streaming}></outkit-renderer>
<outkit-renderer id="edited" blocks={edited}></outkit-renderer>
