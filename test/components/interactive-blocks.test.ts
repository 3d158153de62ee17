import { expect } from '@open-wc/testing';
import { EXAMPLES } from '../../demo/gallery-examples.js';
import { all, click, element, listen, one, press, shown, textsOf, type } from '../support/dom.js';

async function example(name, more) {
  const made = await element(`outkit-${name}`, {
    ...EXAMPLES.find(({ title }) => title === name).block.props,
    ...more,
  });
  return [made, listen(made)];
}

describe('<outkit-form>', () => {
  it('starts afresh when another form takes its place', async () => {
    const form = await element('outkit-form', { fields: [{ name: 'sum', label: 'Rent', value: '10' }] });
    const events = listen(form);
    await type(form, 'input', '999');
    await click(form, 'button');
    form.fields = [{ name: 'sum', label: 'Food', value: '20' }];
    await form.flush();
    await click(form, 'button');
    expect(events.map(({ data }) => data.values.sum)).to.eql(['999', '20']);
  });

  it('is validated natively, then sends typed values once', async () => {
    const [form, events] = await example('form');
    await click(form, 'button');
    expect(events).to.eql([]);
    await type(form, 'input', 'Guest');
    await type(form, 'select', '1');
    await type(form, '[type=range]', '90');
    await click(form, 'button');
    await click(form, 'button');
    const values = {
      name: 'Guest',
      guests: 2,
      date: '',
      area: 'Bar',
      sitting: 'Dinner',
      budget: 90,
      notes: '',
      remind: true,
    };
    expect(events.map(({ action, data }) => [action, data.values])).to.eql([['submit', values]]);
    expect(textsOf(form, 'output, [role=status]')).to.eql(['90', 'Sent']);
  });

  it('requires one box of a required group, and keeps the options’ own types', async () => {
    const [form, events] = await example('form', {
      fields: [
        { name: 'submit', type: 'checkbox', options: [1, 2], required: true },
        { name: 'pin', type: 'password' },
      ],
    });
    await click(form, 'button');
    await click(form, 'input', 1);
    await click(form, 'button');
    expect([events.map(({ data }) => data.values), all(form, '[type=password]')]).to.eql([
      [{ submit: [2], pin: '' }],
      [],
    ]);
  });

  it('cannot be sent while it is arriving', async () => {
    expect(one((await example('form', { streaming: true }))[0], 'button').disabled).to.equal(true);
  });
});

it('<outkit-tabs> moves with the arrow keys, Home and End', async () => {
  const [tabs, events] = await example('tabs');
  for (const key of ['ArrowLeft', 'Home', 'End', 'ArrowRight', 'ArrowRight']) await press(tabs, '[role=tablist]', key);
  expect(events.map(({ data }) => data.index)).to.eql([2, 0, 2, 0, 1]);
  expect(textsOf(tabs, '[role=tab]:focus, [role=tabpanel]:not([hidden])')).to.eql([
    'Linux',
    'Run sudo apt install jq.',
  ]);
});

it('<outkit-accordion> reports a section that opens', async () => {
  const [accordion, events] = await example('accordion');
  const toggled = new Promise((resolve) => accordion.addEventListener('outkit-interaction', resolve));
  await click(accordion, 'summary', 1);
  await toggled;
  expect(events[0].data).to.eql({ index: 1, label: 'Where is my data kept?', open: true });
});

it('<outkit-actions> reports a choice, but not one that is still arriving', async () => {
  const [actions, events] = await example('actions', { streaming: true });
  for (const index of [0, 1, 2]) await click(actions, 'button', index);
  expect(events.map(({ data }) => data.value)).to.eql(['Tell me more', 'example']);
});

it('<outkit-checkbox> counts and reports ticks', async () => {
  const [list, events] = await example('checkbox');
  await click(list, 'input', 2);
  expect([shown(one(list, '.bar')), events[0].action, events[0].data.items.map(({ checked }) => checked)]).to.eql([
    '2 of 3 done',
    'toggle',
    [true, false, true],
  ]);
});

it('<outkit-code> colours its code, across lines too', async () => {
  const [code] = await example('code', { language: 'js', code: '/* a\nb */ return "c"' });
  expect([textsOf(code, '.comment'), textsOf(code, '.keyword, .string'), textsOf(code, '.bar-title')]).to.eql([
    ['/* a', 'b */'],
    ['return', '"c"'],
    ['primes.py'],
  ]);
});

it('<outkit-file> saves its own bytes as no type that a browser would open', async () => {
  const [file] = await example('file', { url: 'data:text/html,<script></script>' });
  expect([one(file, 'a').href, one(file, 'a').download]).to.eql([
    'data:application/octet-stream,<script></script>',
    'rents.csv',
  ]);
});

it('<outkit-file> with no name takes it from its address', async () => {
  const names = [];
  for (const url of ['https://example.com/Q3%20report.pdf?v=2', '/files/a.csv', '/100%.txt'])
    names.push(one(await element('outkit-file', { url }), 'span').innerText.split('\n')[0]);
  expect(names).to.eql(['Q3 report.pdf', 'a.csv', '100%.txt']);
});

it('an element that stands alone names a prop that it cannot take', async () => {
  expect(shown(await element('outkit-table', { columns: 3 }))).to.equal(
    '<outkit-table>: "columns" must be a list, not a number.',
  );
});

describe('props that models add', () => {
  it('show in figures and cards', async () => {
    const stats = await element('outkit-stats', { items: [{ label: 'Wait', value: 120, unit: 'ms' }] });
    const card = await element('outkit-card', { items: [{ title: 'Plan', price: '$5', features: ['Fast', 'Small'] }] });
    expect([shown(stats), shown(card)]).to.eql(['Wait 120 ms', 'Plan $5 Fast Small']);
  });

  it('a long figure takes a whole row rather than break', async () => {
    const stats = await element('outkit-stats', { items: ['$12,450,000,000', '1'] });
    stats.style.width = '300px';
    const [long, short] = all(stats, '.value');
    expect(long.offsetHeight).to.equal(short.offsetHeight);
  });

  it('a pie of percentages names them as given', async () => {
    const pie = await element('outkit-chart', {
      type: 'pie',
      unit: '%',
      labels: ['a', 'b'],
      series: [{ data: [65, 18] }],
    });
    expect(textsOf(pie, '.legend b')).to.eql(['65%', '18%']);
  });
});

it('a checklist that a listener replaces shows the new items, not the click', async () => {
  const list = await element('outkit-checkbox', { items: ['Pack'] });
  list.addEventListener('outkit-interaction', () => (list.items = ['Leave']));
  await click(list, 'input');
  expect(one(list, 'input').checked).to.equal(false);
});
