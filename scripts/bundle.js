import { createHash } from 'node:crypto';
import { build } from 'vite';
import { shrink } from './shrink/plugin.js';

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

/** One hash of all the parts names their folder, so that a cache never mixes builds. A hash in each name costs more bytes. */
const hashedFolder = {
  name: 'hashed-folder',
  generateBundle(_options, files) {
    const chunks = Object.values(files);
    const hash = chunks.reduce((sum, { code }) => sum.update(code), createHash('sha256')).digest('hex');
    const folder = `parts/${hash.slice(0, 8)}/`;
    for (const chunk of chunks) {
      if (chunk.isEntry) chunk.code = chunk.code.replaceAll('parts/', folder);
      else chunk.fileName = chunk.fileName.replace('parts/', folder);
    }
  },
};

/** Bundles and minifies `entry`. It writes to `dist/cdn` if `output` names a file, and resolves to the chunks. */
export async function bundle(entry, format, output = {}) {
  const [result] = await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [shrink, format === 'iife' && asciiOnly, output.chunkFileNames && hashedFolder],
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
