import fc from 'fast-check';

const { FUZZ_SEED = 20261221, FUZZ_SCALE = 1 } = globalThis.process?.env ?? {};

/** Checks a property with a fixed seed. `npm run fuzz` changes the seed and multiplies the runs. */
export function check(property, runs = 200) {
  return fc.assert(property, {
    seed: Number(FUZZ_SEED),
    numRuns: runs * Number(FUZZ_SCALE),
    includeErrorInReport: true,
  });
}

/** Chunk sizes, which `cut` uses in turn. */
export const chunkSizes = fc.array(fc.integer({ min: 1, max: 24 }), { minLength: 1, maxLength: 12 });

/** Cuts a string or bytes into pieces. */
export function cut(whole, sizes) {
  const pieces = [];
  for (let at = 0; at < whole.length;) pieces.push(whole.slice(at, (at += sizes[pieces.length % sizes.length])));
  return pieces;
}

const PIECES = [
  ...[
    'word ',
    'two words',
    'Grüße ',
    '京都',
    '🍵',
    ' ',
    '  ',
    '\n',
    '\n',
    '\n\n',
    '\n\n',
    '\r\n',
    '\t',
    '12',
    '. ',
    ': ',
  ],
  ...[
    '*',
    '**',
    '_',
    '~~',
    '`',
    '```',
    '```js\n',
    '\n```\n',
    '# ',
    '> ',
    '- ',
    '1. ',
    '- [ ] ',
    '- [x] ',
    '---',
    '=',
    '    ',
  ],
  ...[
    '[',
    ']',
    '](',
    ')',
    '![',
    '[a]',
    '[a]: /x\n',
    '[^1]',
    '[^1]: ',
    'https://example.com',
    '<',
    '>',
    '<br>',
    '&amp;',
    '\\',
  ],
  ...['|', '| a | b |\n', '|---|---|\n', '| 1 | 2 |\n', '> [!TIP]\n', '**Note:** ', '$', '$$', '$x$', '\\(', '\\)'],
  ...[
    '- **1969**: Moon\n',
    '- **1989**: Web\n',
    '```outkit\n',
    '{"c":"alert","p":{"message":"m"}}',
    '{"a":',
    '}',
    '<think>',
    '</think>',
  ],
  ...['• ', '・', '– ', '\u3000', '───', '2. ', '2024.', '##', '2*3', '__init__', 'C:\\', '\\[', '\\]', '\\boxed{'],
  ...['\\begin{align}', '\\end{align}', '<details>', '<summary>', '</summary>', '</details>', '<ul><li>', '</ul>'],
  ...['<a href="/a">', '</a>', '<p>', '</p>', '【', '1†a】', '\ue200', '\ue201', '[1, 2]', '```sh ', '| : |', 'שלום '],
];

/** Text made of everything that means something in an answer, in any order. */
export const markdownSoup = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' })
  .map((pieces) => pieces.join(''));

const PROP_NAMES =
  'content text items columns rows series labels data fields options value label title type name url blocks x y code'.split(
    ' ',
  );

/** JSON whose keys are the ones that blocks use, with any types under them. */
export const propsSoup = fc.letrec((tie) => ({
  props: fc.dictionary(fc.constantFrom(...PROP_NAMES), tie('value'), { maxKeys: 5, noNullPrototype: true }),
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('a', '', '12', 'pie', 'scatter', 0, -3.5, 7, true, null),
    fc.array(tie('value'), { maxLength: 4 }),
    tie('props'),
  ),
})).props;

/** A function that gives a random whole number below its argument, for input that no arbitrary can describe. */
export const randomness = fc.noShrink(fc.noBias(fc.integer({ min: 1, max: 2 ** 31 - 2 }))).map((seed) => {
  // The Park-Miller generator.
  let state = seed;
  return (limit) => (state = (state * 48271) % (2 ** 31 - 1)) % limit;
});
