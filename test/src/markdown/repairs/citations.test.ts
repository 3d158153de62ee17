import { THREE_SOURCES } from '../../../support/markdown-outline.js';
import { reads } from './slips.js';

reads(
  'a private marker never shows',
  'Open daily\ue200cite\ue202turn1news4\ue201, all year.',
  'Open daily, all year.',
  { never: /cite|turn|[\ue200-\ue206]/, references: THREE_SOURCES },
);
reads('a marker with a dagger never shows', 'Open daily.【4:0†hours.pdf】 Come early.', 'Open daily. Come early.', {
  never: /[【†4]/,
  references: THREE_SOURCES,
});
reads('a label in the same brackets stays', '【注意】休み', undefined, { references: THREE_SOURCES });
reads('a number in those brackets is a citation', 'Open daily【3】.', 'Open dailylink:/3(3).', {
  never: /【/,
  references: THREE_SOURCES,
});
reads(
  'numbers in one pair of brackets are citations',
  'Open [1, 2] daily [1-3].',
  'Open link:/1(1)link:/2(2) daily link:/1(1)link:/2(2)link:/3(3).',
  { references: THREE_SOURCES },
);
reads('with no sources they stay as typed', 'Open [1, 2] daily【3】.');
reads('they stay as typed if one has no source', 'From [0, 1] or [2, 7].', undefined, { references: THREE_SOURCES });
reads('an index is no citation', 'Take arr[1], my_list[2] or x[1] here, cell[1].name, and m[1][0].', undefined, {
  references: THREE_SOURCES,
});
reads('nor is one whose name has another index', 'Swap score[0] and score[1].', undefined, {
  references: THREE_SOURCES,
});
reads(
  'a citation may touch a word',
  'It opens at ten[2], closes late[1][3] and is free[1]',
  'It opens at tenlink:/2(2), closes latelink:/1(1)link:/3(3) and is freelink:/1(1)',
  { references: THREE_SOURCES },
);
reads(
  'a citation may touch a name that ends a clause',
  'Set max_age[1]. It is mild[2]\\(so far).',
  'Set max_agelink:/1(1). It is mildlink:/2(2)(so far).',
  { references: THREE_SOURCES },
);
reads('a marker takes the space before it along', 'Open daily 【4:0†a】. Come', 'Open daily. Come');
