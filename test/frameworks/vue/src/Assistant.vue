<script setup lang="ts">
import { provide, ref, shallowReactive } from 'vue';
import 'outkit-elements/chat';
import type { ViewFactory } from 'outkit-elements/chat';
import ForecastCard from './ForecastCard.vue';

const unit = ref('°C');
provide('unit', unit);

const shown = shallowReactive(new Map<HTMLElement, object>());

const forecast: ViewFactory = (container, props) => {
  shown.set(container, props);
  return { update: (next) => shown.set(container, next), destroy: () => shown.delete(container) };
};
</script>

<template>
  <button @click="unit = 'degrees'">Spell out</button>
  <outkit-chat api="/api/chat" :views="{ forecast }" />
  <Teleport v-for="[container, props] in shown" :key="container.slot" :to="container">
    <ForecastCard v-bind="props" />
  </Teleport>
</template>
