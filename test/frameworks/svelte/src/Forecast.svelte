<script lang="ts">
  import { getContext } from 'svelte';

  const { city, degrees }: { city?: string; degrees?: number } = $props();
  const settings = getContext<{ unit: string }>('settings');
</script>

<label class="forecast"><input type="checkbox" /> {city}: {degrees} {settings.unit}</label>

<style>
  .forecast {
    color: teal;
  }
</style>
