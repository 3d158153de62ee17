// Bundles and minifies with Vite. The build and the size check share these settings.
import { build } from 'vite';
import { minifyStyles } from './minify-styles.js';

const styles = { name: 'minify-styles', transform: minifyStyles };

/**
 * Bundles the module `entry` in a `format` of Vite's, and resolves to its files. `output` holds more of Rolldown's output
 * options. The files are written only if there is an `outDir`.
 */
export async function bundle({ entry, format, outDir, output, plugins }) {
  const [result] = await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [styles, plugins],
    build: {
      lib: { entry, formats: [format], name: 'Outkit' },
      target: 'es2022',
      outDir,
      emptyOutDir: false,
      write: outDir !== undefined,
      rolldownOptions: {
        // The page provides Mermaid if it wants diagrams.
        external: ['mermaid'],
        // The classic script holds every element, so its dynamic imports are meant to load nothing.
        checks: { ineffectiveDynamicImport: false, bundlerTimings: false },
        output: { minify: true, comments: false, ...output },
      },
    },
  });
  return result.output;
}
