// Cuts Latin Modern Math down to what formulas use, and writes it as a module. Run it after a change to the ranges
// below: `node scripts/math-font.js latinmodern-math.otf`. Debian's package `fonts-lmodern` holds that file.
//
// The font ships as a module because that is the one kind of file which every bundler, a page on `file://` and a strict
// content security policy all load with no set-up.
import { readFileSync, writeFileSync } from 'node:fs';
import subsetFont from 'subset-font';

/** Code points, in hexadecimal. The font's MATH table brings the larger sizes and the parts of each. */
const RANGES = {
  latin: '20-17f 237',
  accents: '2c6-2dd 300-338 20d0-20ef',
  greek: '391-3f6',
  punctuation: '2000-206f 20ac',
  letterlike: '2100-214f',
  arrows: '2190-21ff 27f5-27ff',
  operators: '2200-22ff 2a00-2a0c 2a2f 2a7d-2a7e 2aaf-2ab0',
  fences: '2308-230b 2322-2323 239b-23b7 23dc-23e1 27c2 27e6-27ef',
  shapes: '25a0-25a1 25b2-25b3 25bc-25bd 25ca-25cb 25ef 2605 2660-2663 2713',
  boldAndItalic: '1d400-1d49b 1d6a4-1d755 1d7ce-1d7d7',
  script: '1d49c-1d4cf',
  fraktur: '1d504-1d537',
  doubleStruck: '1d538-1d56b 1d7d8-1d7e1',
  sansSerif: '1d5a0-1d5d3 1d7e2-1d7eb',
  monospace: '1d670-1d6a3 1d7f6-1d7ff',
};

function charactersIn(range) {
  const [first, last = first] = range.split('-').map((digits) => parseInt(digits, 16));
  return Array.from({ length: last - first + 1 }, (_, offset) => String.fromCodePoint(first + offset));
}

const [source] = process.argv.slice(2);
if (!source) throw new Error('Give the path of latinmodern-math.otf.');

const characters = Object.values(RANGES).join(' ').split(' ').flatMap(charactersIn).join('');
const font = await subsetFont(readFileSync(source), characters, {
  targetFormat: 'woff2',
  keepFeatures: [],
  noHinting: true,
});

writeFileSync(
  'components/math/font-data.ts',
  `// Written by scripts/math-font.js. Do not edit.
// A subset of Latin Modern Math, under the GUST Font License: see docs/licenses/latin-modern-math.txt.

/** A WOFF2 file, in base 64. The type keeps the declaration file from repeating it. */
export const FONT_DATA: string =
  '${font.toString('base64')}';
`,
);
console.log(`The font has ${font.length} bytes.`);
