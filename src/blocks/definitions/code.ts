import { textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { fenced } from '../base/markdown-form.js';
import { objectOf, STRING } from '../base/schema.js';

/** The props of a `code` block. */
export interface CodeProps {
  code: string;
  language: string;
  filename: string;
}

export const codeBlock: BlockDefinition<CodeProps> = {
  name: 'code',
  tag: 'outkit-code',
  description: 'source code',
  schema: objectOf({ code: STRING }, { language: STRING, filename: STRING }),
  readsAsText: true,
  normalize(props) {
    const names = ['code', 'content', 'text', 'source', 'value'];
    if (names.every((name) => props[name] == null)) return;
    return {
      code: textAt(props, ...names),
      language: textAt(props, 'language', 'lang'),
      filename: textAt(props, 'filename', 'fileName', 'file', 'title'),
    };
  },
  toMarkdown: ({ code, language, filename }) =>
    fenced(code, filename ? `${language || 'text'} title="${filename}"` : language),
};

export const codeDocs: BlockDocs = {
  props: '`code`, `language`, `filename`',
  actions: ['copy'],
  examples: [
    {
      props: {
        language: 'python',
        filename: 'primes.py',
        code: 'def is_prime(n):\n    # Trial division is enough here.\n    return n > 1 and all(n % d for d in range(2, n))',
      },
    },
  ],
};
