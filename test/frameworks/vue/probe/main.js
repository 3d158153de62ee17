// The AI SDK's own state, handed to the renderer. It stands outside `src/`, whose type check leaves no library out.
import { createApp } from 'vue';
import OwnState from './OwnState.vue';

createApp(OwnState).mount('#app');
