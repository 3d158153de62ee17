import { reads } from './slips.js';

reads(
  'a fence opens at the end of a sentence',
  'Try it: ```sh\nls -l\n```\nThen rest.',
  'Try it: + code:sh{ls -l} + Then rest.',
  { never: /`|code\(/ },
);
reads('it does so inside a quote', '> Try: ```\n> ls\n> ```', 'quote{Try: + code:{ls}}', { never: /`/ });
reads(
  'it does so inside a list item',
  '1. Try: ```sh\n   ls\n   ```\n2. Rest',
  'list1{item{Try: + code:sh{ls}} + item{Rest}}',
  { never: /`/ },
);
reads(
  'prose may name a fence',
  'Use ``` to start, and end with ```\nThat is all.',
  'Use code(to start, and end with)\nThat is all.',
);
reads('a lone fence in a sentence stays prose', 'Type ``` first.');
reads('a fence closes at the end of a line of code', '```js\nf(2);```\nThen rest.', 'code:js{f(2);} + Then rest.', {
  never: /`/,
});
reads(
  'backticks inside a line of code stay code',
  '```js\ns = "```";\n// ends in ```\nt = `a`\n```',
  'code:js{s = "```";\n// ends in ```\nt = `a`}',
);
reads(
  'code may follow the language',
  '```ruby puts 1\nputs 2\n```\nThen rest.',
  'code:ruby{puts 1\nputs 2} + Then rest.',
  { never: /`/ },
);
reads('JSON may touch the language', '```json{"a": 1}\n```', 'code:json{{"a": 1}}', { never: /`/ });
reads('title="b.js" after the language is no code', '```js title="b.js"\nf()\n```', 'code:js title="b.js"{f()}');
reads('{1,3-4} after the language is no code', '```js {1,3-4}\nf()\n```', 'code:js {1,3-4}{f()}');
reads('src/b.js after the language is no code', '```js src/b.js\nf()\n```', 'code:js src/b.js{f()}');
reads(
  'showLineNumbers after the language is no code',
  '```js showLineNumbers\nf()\n```',
  'code:js showLineNumbers{f()}',
);
reads(
  'a closer may be indented less than its opener',
  '1. a\n   - b\n     ```sh\n     ls\n  ```\n2. Rest',
  'list1{item{a + list{item{b + code:sh{ls}}}} + item{Rest}}',
  { never: /`/ },
);
reads(
  'so may the code',
  '1. a\n   ```yaml\nk:\n    - v\n- w\n   ```\n2. Rest',
  'list1{item{a + code:yaml{k:\n    - v\n- w}} + item{Rest}}',
  { never: /`/ },
);
reads('the next item ends a fence that never closed', '1. ```\n   ls\n2. Rest', 'list1{item{code:{ls}} + item{Rest}}');
reads('prose may follow a closer', '```sh\nls\n``` Then rest.', 'code:sh{ls} + Then rest.', { never: /`/ });
reads('so may prose with no spaces', '```sh\nls\n```然后休息。', 'code:sh{ls} + 然后休息。', { never: /`/ });
reads(
  'a fence after a colon may have code on its line',
  'Try: ```sh ls -l\n```\nRest.',
  'Try: + code:sh{ls -l} + Rest.',
  { never: /`|code\(/ },
);
