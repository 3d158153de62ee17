// The pages of the manual, and the code samples in them. Every test of the docs reads them through this file.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));

export interface Sample {
  page: string;
  /** The page and the line, for a message. */
  place: string;
  /** The nearest heading above it. */
  heading: string;
  language: string;
  code: string;
  /** The name that a comment on its first line gives it, if the reader is to save it as a file. */
  file?: string;
}

/** A new page is among these as soon as it is in docs/. */
export const PAGES: string[] = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`)
    .sort(),
];

const FENCE = /^( *)(`{3,}|~{3,})(\S*).*\n([^]*?)^ *\2$/gm;
const FILE_NAME = /^(?:\/\/|<!--) ([\w-]+\.\w+)(?: -->)?\n/;

const textOf = (page: string): string => readFileSync(join(ROOT, page), 'utf8');
const withoutSamples = (text: string): string => text.replace(FENCE, '');
const headingsIn = (text: string): string[] =>
  Array.from(withoutSamples(text).matchAll(/^#+ (.*)/gm), ([, title]) => title);

export const proseOf = (page: string): string => withoutSamples(textOf(page));
export const headingsOf = (page: string): string[] => headingsIn(textOf(page));

export function samplesOf(page: string): Sample[] {
  const text = textOf(page);
  return Array.from(text.matchAll(FENCE), ({ 1: indent, 3: language, 4: indented, index }) => {
    const before = text.slice(0, index);
    const code = indented.replace(new RegExp(`^${indent}`, 'gm'), '');
    const place = `${page}:${before.split('\n').length}`;
    return { page, place, heading: headingsIn(before).at(-1) ?? '', language, code, file: FILE_NAME.exec(code)?.[1] };
  });
}

/** The code of the first sample in `language` under `heading`. */
export function sampleUnder(page: string, heading: string, language: string): string {
  const sample = samplesOf(page).find((each) => each.heading === heading && each.language === language);
  assert.ok(sample, `${page} has a sample in ${language} under "${heading}"`);
  return sample.code;
}

/** The code of each sample that the reader is to save, by its file's name. */
export function filesOf(page: string): Record<string, string> {
  return Object.fromEntries(samplesOf(page).flatMap(({ file, code }) => (file ? [[file, code]] : [])));
}
