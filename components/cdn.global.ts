// The entry of `dist/cdn/outkit.global.js`, which holds everything because a page on `file://` can load no module.
import '../src/protocols/all-readers.js';

export * from './chat.js';
export { OutkitA2ui } from './define/a2ui.js';
export { OutkitInterrupt } from './define/interrupt.js';
export * from './index.js';
