import { createApp } from 'vue';
import App from './App.vue';
import ProxiedStreams from './ProxiedStreams.vue';

createApp(location.search === '?proxies' ? ProxiedStreams : App).mount('#app');
