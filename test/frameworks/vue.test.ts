import { testTemplateApp } from './support/template-app.js';

testTemplateApp('vue', {
  proxy: 'reactive()',
  wrongBlocks: [':blocks="blocks"', ':blocks="status"'],
  init: { frameworks: ['vue'], mistake: ['const tag', 'const other'] },
});
