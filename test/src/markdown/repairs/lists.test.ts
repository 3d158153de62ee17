import { reads } from './slips.js';

reads(
  'bullets with two spaces are inside a numbered item',
  '1. Pack\n  - tent\n    - pegs\n  - map\n2. Go',
  'list1{item{Pack + list{item{tent + list{item{pegs}}} + item{map}}} + item{Go}}',
);
reads(
  'bullets that are indented too far are not code',
  '- Pack\n\n        - tent\n        - map',
  'list{item{Pack + list{item{tent} + item{map}}}}',
);
reads('numbers that are not lined up stay in one list', '1. a\n  2. b', 'list1{item{a} + item{b}}');
reads('• begins a list item', 'Bring:\n• tent\n• map', 'Bring: + list{item{tent} + item{map}}', { never: /•/ });
reads('・ begins a list item', 'Bring:\n・tent\n・map', 'Bring: + list{item{tent} + item{map}}', { never: /・/ });
reads('● begins a list item', 'Bring:\n● tent\n● map', 'Bring: + list{item{tent} + item{map}}', { never: /●/ });
reads('◦ begins a list item', 'Bring:\n◦ tent\n◦ map', 'Bring: + list{item{tent} + item{map}}', { never: /◦/ });
reads('▪ begins a list item', 'Bring:\n▪tent\n▪map', 'Bring: + list{item{tent} + item{map}}', { never: /▪/ });
reads('· begins a list item', 'Bring:\n· tent\n· map', 'Bring: + list{item{tent} + item{map}}', { never: /·/ });
reads(
  'an indented dash is a bullet under another',
  '• Pack\n  – tent\n• Go',
  'list{item{Pack + list{item{tent}}} + item{Go}}',
  { never: /[•–]/ },
);
reads('a dash that opens dialogue is no bullet', '– Hello.\n– Good day.');
reads('a row of dots is no bullet', '・・・そうですね\n●●○○');
reads(
  'a line that is not indented ends a list of such bullets',
  '• tent\n  and pegs\nThat is all.',
  'list{item{tent\nand pegs}} + That is all.',
);
reads('such a bullet is never indented code', '    • tent\n    • map', 'list{item{tent} + item{map}}');
reads(
  'wide spaces indent a marker',
  '1. Pack\n\u3000- tent\n2. Go\n\u2003• north\n\u2003\u2003– slowly',
  'list1{item{Pack + list{item{tent}}} + item{Go + list{item{north + list{item{slowly}}}}}}',
  { never: /[-•–]/ },
);
reads('a bullet in code stays', '```\n• a\n\u3000- b\n```', 'code:{• a\n\u3000- b}');
reads('a line with wide indentation stays in its item', '• tent\n\u2003and pegs', 'list{item{tent\n\u2003and pegs}}');
reads(
  'bullets straight under a number are inside its item',
  '1. Pack\n- tent\n  - pegs\n- map\n\n2. Go\n・north\n\n- Other',
  'list1{item{Pack + list{item{tent + list{item{pegs}}} + item{map}}} + item{Go + list{item{north}}}} + list{item{Other}}',
);
reads(
  'bullets after numbers that had none are another list',
  '1. Pack\n2. Go\n- Other',
  'list1{item{Pack} + item{Go}} + list{item{Other}}',
);
