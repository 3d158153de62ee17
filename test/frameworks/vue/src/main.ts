import { createApp, type Component } from 'vue';
import App from './App.vue';
import Assistant from './Assistant.vue';
import ProxiedStreams from './ProxiedStreams.vue';

const PAGES: Record<string, Component> = { '?assistant': Assistant, '?proxies': ProxiedStreams };

createApp(PAGES[location.search] ?? App).mount('#app');
