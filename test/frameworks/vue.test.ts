import { testTemplateApp } from './support/template-app.js';

testTemplateApp('vue', { proxy: 'reactive()', wrongBlocks: [':blocks="blocks"', ':blocks="status"'] });
