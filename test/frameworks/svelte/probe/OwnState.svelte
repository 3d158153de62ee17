<script>
  import { Chat } from '@ai-sdk/svelte';
  import { DefaultChatTransport } from 'ai';
  import 'outkit-elements';

  const chat = new Chat({ transport: new DefaultChatTransport({ api: '/api/stream' }) });
</script>

<button onclick={() => chat.sendMessage({ text: 'Which plan?' })}>Ask</button>
{#each chat.messages as message (message.id)}
  <outkit-renderer class={message.role} {message}></outkit-renderer>
{/each}
