import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { App } from './App';
import { Assistant } from './Assistant';

const root = document.getElementById('root')!;
const app = <StrictMode>{location.search === '?assistant' ? <Assistant /> : <App />}</StrictMode>;

if (root.hasChildNodes()) hydrateRoot(root, app);
else createRoot(root).render(app);
