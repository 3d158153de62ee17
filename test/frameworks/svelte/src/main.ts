import { mount, type Component } from 'svelte';
import App from './App.svelte';
import Assistant from './Assistant.svelte';
import ProxiedStreams from './ProxiedStreams.svelte';

const PAGES: Record<string, Component> = { '?assistant': Assistant, '?proxies': ProxiedStreams };

mount(PAGES[location.search] ?? App, { target: document.body });
