import { build } from 'vite';
import { minifyTemplates } from './minify-templates.js';

/** Bundles and minifies `entry`. It writes to `dist/cdn` if `output` names a file, and resolves to the chunks. */
export async function bundle(entry, format, output = {}) {
  const [result] = await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [minifyTemplates()],
    build: {
      lib: { entry, formats: [format], name: 'Outkit' },
      target: 'es2022',
      outDir: 'dist/cdn',
      emptyOutDir: false,
      write: !!output.entryFileNames,
      rolldownOptions: {
        external: ['mermaid'],
        checks: { ineffectiveDynamicImport: false },
        output: { minify: true, comments: false, ...output },
      },
    },
  });
  return result.output;
}
