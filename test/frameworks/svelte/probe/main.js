// The AI SDK's own state, handed to the renderer. It stands outside `src/`, whose type check leaves no library out.
import { mount } from 'svelte';
import OwnState from './OwnState.svelte';

mount(OwnState, { target: document.body });
