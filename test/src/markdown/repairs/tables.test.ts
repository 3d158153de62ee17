import { reads } from './slips.js';

reads(
  'a table under a list item is inside it, at an indentation of 0',
  '1. Stock:\n| Fruit | Kg |\n|---|---|\n| Fig | 2 |\n2. Sell',
  'list1{item{Stock: + table{Fruit,Kg; Fig,2}} + item{Sell}}',
  { never: /\||--/ },
);
reads(
  'a table under a list item is inside it, at an indentation of 2',
  '1. Stock:\n  | Fruit | Kg |\n  |---|---|\n  | Fig | 2 |\n2. Sell',
  'list1{item{Stock: + table{Fruit,Kg; Fig,2}} + item{Sell}}',
  { never: /\||--/ },
);
reads(
  'a table under a list item is inside it, at an indentation of 3',
  '1. Stock:\n   | Fruit | Kg |\n   |---|---|\n   | Fig | 2 |\n2. Sell',
  'list1{item{Stock: + table{Fruit,Kg; Fig,2}} + item{Sell}}',
  { never: /\||--/ },
);
reads(
  'a table under a list item is inside it, at an indentation of 8',
  '1. Stock:\n        | Fruit | Kg |\n        |---|---|\n        | Fig | 2 |\n2. Sell',
  'list1{item{Stock: + table{Fruit,Kg; Fig,2}} + item{Sell}}',
  { never: /\||--/ },
);
reads(
  'a table with no outer pipes may stand under a nested item',
  '- a\n  - b\nFruit | Kg\n--- | ---\nFig | 2',
  'list{item{a + list{item{b + table{Fruit,Kg; Fig,2}}}}}',
);
reads(
  'a table after a blank line and a list stands outside it',
  '- a\n\n| Fruit | Kg |\n|---|---|\n| Fig | 2 |',
  'list{item{a}} + table{Fruit,Kg; Fig,2}',
);
reads('a delimiter cell may be a colon alone', '| Fruit | Kg |\n| :-- | : |\n| Fig | 2 |', 'table{Fruit,Kg; Fig,2}', {
  never: /\|/,
});
reads('a delimiter row may have long dashes', '| Fruit | Kg |\n|——|——|\n| Fig | 2 |', 'table{Fruit,Kg; Fig,2}', {
  never: /\|/,
});
reads(
  'a short delimiter row needs no outer pipes',
  'Fruit | Kg | Box\n--- | ---\nFig | 2 | 9',
  'table{Fruit,Kg,Box; Fig,2,9}',
  { never: /\|/ },
);
reads(
  'blank lines between rows do not end a table',
  '| Fruit | Kg |\n\n|---|---|\n\n| Fig | 2 |\n\n\n| Yam | 5 |\n\nDone.',
  'table{Fruit,Kg; Fig,2; Yam,5} + Done.',
  { never: /\||--/ },
);
reads(
  'nor do they end one with no outer pipes',
  'Fruit | Kg\n\n--- | ---\n\nFig | 2\n\nDone.',
  'table{Fruit,Kg; Fig,2} + Done.',
  { never: /\||--/ },
);
reads(
  'two tables with a header each stay two',
  '| Fruit | Kg |\n|---|---|\n| Fig | 2 |\n\n| Nut | G |\n\n|---|---|\n| Pecan | 7 |',
  'table{Fruit,Kg; Fig,2} + table{Nut,G; Pecan,7}',
  { never: /; Nut|\|/ },
);
reads(
  'a sentence with a pipe after a table is no row',
  '| Fruit | Kg |\n|---|---|\n| Fig | 2 |\n\nUse a | b.',
  'table{Fruit,Kg; Fig,2} + Use a | b.',
);
reads(
  'an HTML list in a cell has a line for each item',
  '| a |\n|-|\n| Has <ul> <li>Wifi</li> <li>**Desk**</li></ul> too |',
  'table{a; Hasbreak()• Wifibreak()• strong(Desk)break()too}',
  { never: /[<>]/ },
);
reads('a numbered HTML list counts its items', '<ol><li>Wash<li>Dry</ol>', '1. Washbreak()2. Dry', { never: /[<>]/ });
reads('prose may name the list tags', 'Put each <li> in a <ul> or an <ol>.');
reads('an HTML list may have attributes', '<ul class="a"><li id="b">Wifi</li></ul>', '• Wifi', { never: /[<>]/ });
reads('a header of one cell needs no leading pipe', 'Fruit |\n---|---|\nFig |', 'table{Fruit; Fig}');
