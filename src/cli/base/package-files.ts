import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { cannot } from './command.js';

/** Reads a file of this package, whether the command runs from `dist/` or from its sources. */
export function readPackageFile(path: string): Promise<string> {
  const root = dirname(createRequire(import.meta.url).resolve('outkit-elements/package.json'));
  return readFile(join(root, path), 'utf8').catch(cannot(`read ${path}, which "npm run build" writes`));
}

/** The whole kit as one classic script. */
export const readKitScript = (): Promise<string> => readPackageFile('dist/cdn/outkit.global.js');

export async function readVersion(): Promise<string> {
  return JSON.parse(await readPackageFile('package.json')).version;
}
