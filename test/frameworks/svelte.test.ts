import { testTemplateApp } from './support/template-app.js';

testTemplateApp('svelte', { proxy: '$state', wrongBlocks: ['{blocks}', 'blocks={status}'] });
