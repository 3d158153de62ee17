import { expect, waitUntil } from '@open-wc/testing';
import { all, click, element, listen, one, shown, textsOf, type } from '../../support/dom.js';

const ask = (props) => element('outkit-interrupt', { id: 'i', message: 'Well?', ...props });
const askFor = (properties, more) => ask({ schema: { type: 'object', properties, ...more } });
const statusOf = (question) => shown(one(question, '#status'));

async function submit(question) {
  const events = listen(question);
  await click(question, 'button');
  return events[0]?.data.answer;
}

describe('<outkit-interrupt>', () => {
  it('takes text where there is no schema, and then shows it', async () => {
    const question = await ask();
    await type(question, 'input', 'Oslo');
    expect(await submit(question)).to.equal('Oslo');
    expect(textsOf(question, '#status, dd, button')).to.eql(['Answered', 'Oslo']);
  });

  it('sends no empty text', async () => {
    expect(await submit(await ask())).to.equal(undefined);
  });

  it('gives a denial as false', async () => {
    const question = await ask({ asks: 'approval' });
    expect(await submit(question)).to.equal(false);
    expect(statusOf(question)).to.equal('Denied');
  });

  it('stays open, with what was typed, when the page cancels the event', async () => {
    const question = await ask();
    question.addEventListener('outkit-interaction', (event) => event.preventDefault());
    await type(question, 'input', 'Oslo');
    await submit(question);
    expect(one(question, 'input').value).to.equal('Oslo');
  });

  it('keeps the focus when its controls go', async () => {
    const question = await ask({ asks: 'approval' });
    one(question, 'button').focus();
    await submit(question);
    expect(document.activeElement === question).to.equal(true);
  });

  it('gives each value the type of its schema, and leaves out empty fields', async () => {
    const question = await askFor({
      price: { type: 'number' },
      gift: { type: 'boolean' },
      size: { enum: [1, 2], default: 2 },
      tags: { type: 'array', items: { type: 'string' } },
      extras: { type: 'array', items: { enum: ['a', 'b'] }, default: ['b'] },
      note: { type: ['string', 'null'] },
      to: { type: 'object', properties: { town: { type: 'string', default: 'Oslo' } } },
    });
    await type(question, '[type=number]', '2.5');
    await type(question, 'textarea', 'x\n\ny');
    expect(await submit(question)).to.eql({
      price: 2.5,
      gift: false,
      size: 2,
      tags: ['x', 'y'],
      extras: ['b'],
      to: { town: 'Oslo' },
    });
  });

  it('reads the references and optional types that Pydantic writes', async () => {
    const question = await askFor(
      { seat_class: { $ref: '#/$defs/Class' }, maxStops: { anyOf: [{ type: 'integer' }, { type: 'null' }] } },
      { $defs: { Class: { title: 'Class', enum: ['First', 'Second'] } } },
    );
    expect(textsOf(question, 'legend, label')).to.eql(['Seat class', 'First', 'Second', 'Max stops']);
    expect(one(question, '[type=number]').step).to.equal('1');
  });

  it('ends a schema that refers to itself in a field for JSON', async () => {
    const node = { type: 'object', properties: { next: { $ref: '#/$defs/Node' } } };
    expect(all(await ask({ schema: { ...node, $defs: { Node: node } } }), 'textarea').length).to.equal(1);
  });

  it('refuses what the schema refuses', async () => {
    const question = await askFor({ seats: { type: 'integer', minimum: 1 }, more: { type: 'object' } });
    await type(question, 'input', '0');
    await type(question, 'textarea', '{');
    expect(all(question, 'input:invalid, textarea:invalid').length).to.equal(2);
  });

  it('asks for a lone boolean with Yes and No', async () => {
    const question = await ask({ schema: { type: 'boolean' } });
    await click(question, 'input', 1);
    expect(await submit(question)).to.equal(false);
  });

  it('shows a stored answer under its labels', async () => {
    const properties = { size: { oneOf: [{ const: 's', title: 'Small' }] }, gift: { type: 'boolean' }, note: {} };
    const question = await ask({ schema: { properties }, state: 'answered', answer: { size: 's', gift: false } });
    expect(textsOf(question, 'dt, dd')).to.eql(['Size', 'Small', 'Gift', 'No']);
  });

  it('sends a time as an ISO date, and shows it in words', async () => {
    const question = await ask({ schema: { type: 'string', format: 'date-time' } });
    await type(question, 'input', '2030-01-02T09:30');
    expect(await submit(question)).to.equal(new Date(2030, 0, 2, 9, 30).toISOString());
    expect(shown(one(question, 'dd'))).to.contain('Jan 2, 2030');
  });

  it('loses its controls when it expires', async () => {
    const question = await ask({ expiresAt: new Date(Date.now() + 200).toISOString() });
    await waitUntil(() => statusOf(question) === 'Expired', '', { timeout: 10_000 });
    expect(all(question, 'button')).to.eql([]);
  });
});
