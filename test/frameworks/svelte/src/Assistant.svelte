<script lang="ts">
  import { getAllContexts, mount, setContext, unmount } from 'svelte';
  import 'outkit-elements/chat';
  import type { ViewFactory } from 'outkit-elements/chat';
  import Forecast from './Forecast.svelte';

  const settings = $state({ unit: '°C' });
  setContext('settings', settings);
  const context = getAllContexts();

  const forecast: ViewFactory = (target, first) => {
    const props = $state(first);
    const component = mount(Forecast, { target, props, context });
    return { update: (next) => Object.assign(props, next), destroy: () => unmount(component) };
  };
</script>

<button onclick={() => (settings.unit = 'degrees')}>Spell out</button>
<outkit-chat api="/api/chat" views={{ forecast }}></outkit-chat>
