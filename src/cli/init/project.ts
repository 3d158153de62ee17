import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isRecord, tryParse } from '../../core/values.js';
import { asRecord } from '../../protocols/fields.js';
import { decodeText } from '../base/decode.js';

/** Each kind of project and the packages that mark it. A framework stands before those that it builds on. */
const PACKAGES_BY_KIND = {
  next: ['next'],
  astro: ['astro'],
  angular: ['@angular/core'],
  sveltekit: ['@sveltejs/kit'],
  svelte: ['svelte'],
  vue: ['vue', 'nuxt'],
  react: ['react'],
  express: ['express'],
  html: [],
};

export type Kind = keyof typeof PACKAGES_BY_KIND;
// `Object.keys` types its result as plain strings.
export const KINDS = Object.keys(PACKAGES_BY_KIND) as Kind[];

export interface Project {
  kind: Kind;
  /** Whether a path exists in it. */
  has(path: string): boolean;
  dependsOn(name: string): boolean;
}

function dependenciesIn(folder: string): string[] {
  const path = join(folder, 'package.json');
  if (!existsSync(path)) return [];
  const manifest = tryParse(decodeText(readFileSync(path)));
  if (!isRecord(manifest)) throw new Error(`${path} is not a valid JSON object.`);
  return Object.keys({ ...asRecord(manifest.dependencies), ...asRecord(manifest.devDependencies) });
}

export function projectIn(folder: string, kind?: Kind): Project {
  const dependencies = dependenciesIn(folder);
  const dependsOn = (name: string): boolean => dependencies.includes(name);
  return {
    kind: kind ?? KINDS.find((candidate) => PACKAGES_BY_KIND[candidate].some(dependsOn)) ?? 'html',
    has: (path) => existsSync(join(folder, path)),
    dependsOn,
  };
}
