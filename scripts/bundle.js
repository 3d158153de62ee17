import { build } from 'vite';
import { minifyTemplates } from './minify-templates.js';
import { shortenPrivates } from './shorten-privates.js';

/** A classic script is read in its page's encoding, whatever that is. */
const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_options, files) {
    const escape = (char) => {
      const hex = char.codePointAt(0).toString(16).padStart(4, '0');
      return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex}`;
    };
    for (const file of Object.values(files)) file.code = file.code.replace(/\P{ASCII}/gu, escape);
  },
};

/** Bundles and minifies `entry`. It writes to `dist/cdn` if `output` names a file, and resolves to the chunks. */
export async function bundle(entry, format, output = {}) {
  const [result] = await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [minifyTemplates(), shortenPrivates(), format === 'iife' && asciiOnly],
    build: {
      lib: { entry, formats: [format], name: 'Outkit' },
      target: 'es2022',
      outDir: 'dist/cdn',
      emptyOutDir: false,
      write: !!output.entryFileNames,
      rolldownOptions: {
        external: ['mermaid'],
        checks: { ineffectiveDynamicImport: false, bundlerTimings: false },
        output: { minify: true, comments: false, ...output },
      },
    },
  });
  return result.output;
}
