import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toDelimited } from '../../../src/data/delimited.js';
import { TableModel } from '../../../src/data/table-model.js';

function arranged(cells, direction, filter = '') {
  const model = new TableModel([{ key: 'a', label: 'a' }]);
  model.setRows(cells.map((cell) => [cell]));
  return model.order(direction && { column: 0, direction }, filter).map((index) => cells[index]);
}

for (const ascending of [
  ['85', '930', '1,200', '14,050'],
  ['$720', '$5k', '$1.1M', '$2B'],
  ['-12%', '−3.5%', '4%', '10 %'],
  ['(450)', '0', '**12**', '1e3'],
  ['9,5 €', '980,00 €', '1.200,50 €'],
  ['900 MB', '2 GB', '1 TB'],
  ['300 ms', '2 s', '1 min'],
  ['30s', '5m', '45m', '1h 30m', '2h', '1d 2h'],
  ['9 Dec 2024', 'January 3, 2025', '2025-02-01'],
  ['02/01/2025', '13/01/2025', '01/02/2025'],
  ['9:30 AM', '12:15 PM', '1 PM'],
  ['apple', 'Éclair', 'item 2', 'Item 10'],
]) {
  test(`sorts ${ascending.join('  ')}, with empty cells last both ways`, () => {
    const shuffled = ['', ...ascending.slice(1).reverse(), ascending[0]];
    assert.deepEqual(arranged(shuffled, 'ascending'), [...ascending, '']);
    assert.deepEqual(arranged(shuffled, 'descending'), [...ascending.toReversed(), '']);
  });
}

test('the filter wants every word, whatever its case or accents', () => {
  assert.deepEqual(arranged(['**Zürich** West', 'Zurich', 'West'], undefined, 'west ZURICH'), ['**Zürich** West']);
});

test('in CSV a formula stays text, and a negative number a number', () => {
  const rows = [['=1+1', '@SUM(A1)', '+cmd', '-2+3', '-12.5', 'a,"b"', 'x\ny']];
  assert.equal(toDelimited(rows, ','), `'=1+1,'@SUM(A1),'+cmd,'-2+3,-12.5,"a,""b""","x\ny"`);
});
