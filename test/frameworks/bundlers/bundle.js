// `node bundle.js BUNDLER NAME` builds NAME.js for production into out/BUNDLER/NAME/, starting at main.js.
// It prints the warnings, the modules that it kept, and the modules and files that load at once.
// With `--no-minify`, webpack leaves out its slowest step, which decides none of that.
import { basename, resolve } from 'node:path';
import { promisify } from 'node:util';

/** The names of a chunk and of all that it imports before it runs. */
function eagerChunks(chunks, start) {
  const names = new Set([start]);
  for (const name of names) for (const next of chunks[name].imports) names.add(next);
  return [...names];
}

const report = (warnings, chunks, start) => ({
  warnings,
  modules: Object.values(chunks).flatMap(({ modules }) => modules),
  eager: eagerChunks(chunks, start).flatMap((name) => chunks[name].modules),
  eagerFiles: eagerChunks(chunks, start).map((name) => basename(name)),
});

const BUNDLERS = {
  async vite(input, outDir) {
    const { build } = await import('vite');
    const warnings = [];
    const { output } = await build({
      base: './',
      logLevel: 'silent',
      build: {
        outDir,
        rolldownOptions: {
          input,
          output: { entryFileNames: 'main.js' },
          checks: { pluginTimings: false },
          onwarn: ({ message }) => warnings.push(message),
        },
      },
    });
    const chunks = output.map(({ fileName, imports, modules }) => [
      fileName,
      { imports, modules: Object.keys(modules).filter((path) => modules[path].renderedLength) },
    ]);
    return report(warnings, Object.fromEntries(chunks), 'main.js');
  },

  async esbuild(input, outdir) {
    const { build } = await import('esbuild');
    const options = { bundle: true, minify: true, splitting: true, format: 'esm', metafile: true };
    const { warnings, metafile } = await build({ entryPoints: { main: input }, outdir, ...options });
    const chunks = Object.entries(metafile.outputs).map(([name, { imports, inputs }]) => [
      name,
      {
        imports: imports.filter(({ kind }) => kind === 'import-statement').map(({ path }) => path),
        modules: Object.keys(inputs).filter((path) => inputs[path].bytesInOutput),
      },
    ]);
    return report(warnings, Object.fromEntries(chunks), `${outdir}/main.js`);
  },

  async webpack(entry, path) {
    const { default: webpack } = await import('webpack');
    const stats = await promisify(webpack)({
      mode: 'production',
      entry,
      output: { path: resolve(path), publicPath: './' },
      optimization: { concatenateModules: false, minimize: !process.argv.includes('--no-minify') },
      performance: false,
    });
    const { errors, warnings, chunks } = stats.toJson({ chunkModules: true, dependentModules: true });
    if (errors.length) throw new Error(errors[0].message);
    const modulesOf = (list) => list.flatMap(({ modules }) => modules.map(({ name }) => name));
    return {
      warnings: warnings.map(({ message }) => message),
      modules: modulesOf(chunks),
      eager: modulesOf(chunks.filter(({ initial }) => initial)),
      eagerFiles: chunks.filter(({ initial }) => initial).flatMap(({ files }) => files),
    };
  },
};

const [bundler, name] = process.argv.slice(2);
console.log(JSON.stringify(await BUNDLERS[bundler](`./${name}.js`, `out/${bundler}/${name}`)));
