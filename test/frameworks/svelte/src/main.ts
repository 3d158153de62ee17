import { mount } from 'svelte';
import App from './App.svelte';
import ProxiedStreams from './ProxiedStreams.svelte';

mount(location.search === '?proxies' ? ProxiedStreams : App, { target: document.body });
