// The entry of `dist/cdn/outkit.global.js`, which holds everything because a page on `file://` can load no module.
export * from './chat.js';
export * from './index.js';
