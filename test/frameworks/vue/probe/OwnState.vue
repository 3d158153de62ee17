<script setup>
import { Chat } from '@ai-sdk/vue';
import { DefaultChatTransport } from 'ai';
import 'outkit-elements';

const chat = new Chat({ transport: new DefaultChatTransport({ api: '/api/stream' }) });
</script>

<template>
  <button @click="chat.sendMessage({ text: 'Which plan?' })">Ask</button>
  <outkit-renderer v-for="message in chat.messages" :key="message.id" :class="message.role" :message="message" />
</template>
