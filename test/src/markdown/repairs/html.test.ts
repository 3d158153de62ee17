import { reads } from './slips.js';

reads(
  'an anchor is a link',
  'Read <a class="x" href="https://example.com/?a&amp;b" onclick="f()">the *notes*</a>.',
  'Read link:https://example.com/?a&b(the em(notes)).',
  { never: /[<>]|href/ },
);
reads(
  'an address as its text makes no second link',
  "<a href='/a'>https://example.com</a>",
  'link:/a(https://example.com)',
);
reads('an anchor that never closes stays as typed', 'Write <a href="/a"> first.');
reads(
  'an address may hold spaces',
  '[map](https://example.com/Site Map (2).png "Map")',
  'link:https://example.com/Site%20Map%20(2).png(map)',
  { never: /\]|\(http/ },
);
reads('a remark in parentheses is no address', '[sic](as it was written)');

reads(
  'a disclosure holds markdown',
  '<details>\n<summary>Tip</summary>\n\nStir **well**.\n\n</details>\n\nServe.',
  'details{summary{Tip} + Stir strong(well).} + Serve.',
  { never: /[<>]/ },
);
reads(
  'its lines may be indented',
  '<details>\n    <summary>Tip</summary>\n    Stir **well**.\n</details>\nServe.',
  'details{summary{Tip} + Stir strong(well).} + Serve.',
  { never: /[<>]|code/ },
);
reads(
  'it may stand on one line',
  '<details><summary>Tip</summary>Stir **well**.</details> Serve.',
  'details{summary{Tip} + Stir strong(well).} + Serve.',
  { never: /[<>]/ },
);
reads(
  'it may hold a list and another disclosure',
  '<details>\n<summary>\nA\n</summary>\n- b\n<details open><summary>C</summary>\n1\n</details>\n</details>',
  'details{summary{A} + list{item{b}} + details{summary{C} + 1}}',
  { never: /[<>]/ },
);
reads(
  'it may stand in a list item',
  '- <details><summary>A</summary>\n  b\n  </details>\n- c',
  'list{item{details{summary{A} + b}} + item{c}}',
  { never: /[<>]/ },
);
reads(
  'its tags stay as typed in code',
  '<details>\n\n```html\n</details>\n```\n`</details>`\n</details>',
  'details{code:html{</details>} + code(</details>)}',
);
reads('prose may name its tags', '<details> folds text under a <summary> line.');
reads('an anchor with a placeholder for its address stays as typed', '<a href="#">Home</a>');
