/// <reference types="vite/client" />

/** Whether the routes under `/api` exist. They do under `npm start`, and not in the static build. */
export const HAS_SERVER = import.meta.env.MODE === 'development';
