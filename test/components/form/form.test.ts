import { expect } from '@open-wc/testing';
import { all, click, element, listen, one, textsOf, type } from '../../support/dom.js';
import { example } from '../../support/examples.js';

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
