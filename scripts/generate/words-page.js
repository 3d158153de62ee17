// docs/words.md: the keys of `strings`, with their English.
import { DEFAULT_STRINGS } from '../../components/base/strings.js';
import { code, paragraphs, table } from './markdown.js';

export function createWordsPage() {
  return paragraphs([
    '<!-- Generated from components/base/strings.ts by `npm run generate`. -->',
    '# Words',
    'These are all the words that the elements show or speak. To change one, give its key to `strings`, as ' +
      '[Theming](theming.md#your-own-words) shows. A name in braces stands for a value.',
    table(
      ['Key', 'English'],
      Object.entries(DEFAULT_STRINGS).map(([key, words]) => [code(key), words]),
    ),
  ]);
}
