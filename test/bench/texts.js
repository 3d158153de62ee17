// The benchmark's input. It is the same on every run.

const WORDS =
  'the stream a reader answer model table of quickly renders and every block with its own rows while text grows'.split(
    ' ',
  );

/** Makes pieces of text from the Park-Miller generator of pseudo-random numbers, always with the same seed. */
function writer() {
  let seed = 1;
  const below = (limit) => {
    seed = (seed * 48271) % 2147483647;
    return seed % limit;
  };
  const words = (count) => Array.from({ length: count }, () => WORDS[below(WORDS.length)]).join(' ');
  const times = (count, make, separator) => Array.from({ length: count }, (_, index) => make(index)).join(separator);
  const sentence = () =>
    `${words(5)} ${[`**${words(2)}**`, `*${words(2)}*`, `\`${words(1)}\``, `[${words(2)}](https://example.com/)`][below(4)]} ${words(6)}.`;
  const cells = () => [words(2), words(3), `$${below(9000)}`, `${below(100)}%`];
  const row = () => `| ${cells().join(' | ')} |\n`;
  const codeLine = () => `  const ${words(1)}${below(99)} = render(${below(500)}, '${words(2)}'); // ${words(2)}\n`;
  return { words, times, sentence, cells, row, codeLine };
}

const HEADER = '| Name | Note | Price | Share |\n|---|---|---|---|\n';

function grow(size, start, next) {
  let text = start;
  while (text.length < size) text += next();
  return text;
}

export function markdownOf(shape, size) {
  const { words, times, sentence, row, codeLine } = writer();
  const section = () =>
    `## ${words(4)}\n\n${times(2, () => times(4, sentence, ' '), '\n\n')}\n\n${times(4, () => `- ${sentence()}`, '\n')}\n\n` +
    `${HEADER}${times(4, row, '')}\n${times(3, sentence, ' ')}\n\n\`\`\`js\n${times(5, codeLine, '')}\`\`\`\n\n`;
  return {
    mixed: () => grow(size, '', section),
    table: () => grow(size, HEADER, row),
    code: () => `${grow(size, '```js\n', codeLine)}\`\`\`\n`,
    list: () => grow(size, '', () => `- ${sentence()}\n`),
    paragraph: () => grow(size, '', () => `${sentence()} `),
  }[shape]();
}

const COLUMNS = ['Name', 'Note', 'Price', 'Share'];

export function blockJsonOf(size) {
  const { times, sentence, cells } = writer();
  const rows = () =>
    Array.from({ length: 20 }, () => Object.fromEntries(cells().map((cell, index) => [COLUMNS[index], cell])));
  const pair = () => [
    { c: 'text', p: { content: times(12, sentence, ' ') } },
    { c: 'table', p: { columns: COLUMNS, rows: rows() } },
  ];
  return `${grow(size, '[', () => `${JSON.stringify(pair()).slice(1, -1)},`).slice(0, -1)}]`;
}

export function tableJsonOf(count) {
  return JSON.stringify([{ c: 'table', p: { columns: COLUMNS, rows: Array.from({ length: count }, writer().cells) } }]);
}

export const chunksOf = (text, size) =>
  Array.from({ length: Math.ceil(text.length / size) }, (_, index) => text.slice(index * size, (index + 1) * size));
