import { testTemplateApp } from './support/template-app.js';

testTemplateApp('svelte', {
  proxy: '$state',
  wrongBlocks: ['{blocks}', 'blocks={status}'],
  init: { frameworks: ['svelte', 'sveltekit'], mistake: ['</script>', '</script>{#if}'] },
});
