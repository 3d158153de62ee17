import assert from 'node:assert/strict';
import { test } from 'node:test';
import { localeOf } from '../../../src/data/locale/locale.js';
import { TableModel } from '../../../src/data/table-model.js';

function modelOf(language, cells) {
  const model = new TableModel([{ key: 'a', label: 'a' }]);
  model.setRows(
    cells.map((cell) => [cell]),
    () => localeOf(language),
  );
  return model;
}

function assertSorts(language, ascending) {
  const cells = ascending.toReversed();
  const order = modelOf(language, cells).order({ column: 0, direction: 'ascending' }, '');
  assert.deepEqual(
    order.map((index) => cells[index]),
    ascending,
  );
}

const LANGUAGES =
  'ar ar-EG bg bn ca cs da de el en-GB es fa fi fr he hi hr hu id it ja ko lt mr nb nl pl pt ro ru sv ta th tr uk vi zh';
const DAYS = [
  Date.UTC(2023, 11, 30),
  ...Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, 28 - month * 2)),
];
const FORMATS = [
  { dateStyle: 'full' },
  { dateStyle: 'long' },
  { dateStyle: 'medium' },
  { month: 'short', year: 'numeric' },
];

for (const language of LANGUAGES.split(' ')) {
  test(`dates sort by date as ${language} writes them`, () => {
    for (const options of FORMATS) {
      const { format } = new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC' });
      assertSorts(language, DAYS.map(format));
    }
  });
}

for (const [language, ...ascending] of [
  ['de', '12. März 2024', '20. Mai 2024', '3. Oktober 2024', '1. Dezember 2024'],
  ['de', '9 Dec 2024', 'January 3, 2025', 'March 1, 2025'],
  ['de', '3. Mai 2024, 9:30', '3. Mai 2024 um 14:00', '1. Juni 2024'],
  ['fr', '15 fev 2024', '1er août 2024', '2 DÉCEMBRE 2024'],
  ['pl', 'styczeń', 'marzec', 'grudzień'],
  ['es', 'lun', 'mar', 'mié', 'dom'],
  ['es', 'ene', 'mar', 'abr', 'dic'],
  ['vi', 'ngày 20 tháng 2 năm 2024', 'ngày 3 tháng 11 năm 2024'],
  ['', '2023年12月1日', '2024 年 03 月 12 日', '２０２４年１０月３日（木）'],
  ['en-GB', '05/01/2025', '01/02/2025'],
  ['en-GB', '01/25/2025', '02/01/2025'],
  ['de_DE', '12. März', '1. Dezember'],
  ['not a language', '12 March', '1 December'],
  ['de', '85', '930', '1.200', '14.050'],
  ['de', '1,125', '2', '1.234,5'],
  ['de', '1.125', '2.5', '30'],
  ['de', '930', '1,200', '1,200,000'],
  ['ar', '٩', '٨٥٫٥', '١٬٢٠٠'],
  ['zh', '9000', '3000万', '1.2亿'],
  ['sv', 'Zlatan', 'Åsa', 'Örjan'],
]) {
  test(`with lang="${language}", ${ascending.join('  ')} is the order`, () => assertSorts(language, ascending));
}

test('words that only hold a month’s name are no dates', () => {
  assert.equal(modelOf('de', ['Mais', 'Marzipan', 'Maier 3', 'Junior']).profiles[0].kind, 'text');
});
