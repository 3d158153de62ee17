<script setup lang="ts">
import { inject } from 'vue';

defineOptions({ inheritAttrs: false });
defineProps<{ city?: string; degrees?: number }>();
const unit = inject('unit');
</script>

<template>
  <label class="forecast"><input type="checkbox" /> {{ city }}: {{ degrees }} {{ unit }}</label>
</template>

<style scoped>
.forecast {
  color: teal;
}
</style>
