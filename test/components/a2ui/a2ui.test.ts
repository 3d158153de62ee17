import { expect } from '@open-wc/testing';
import { STROKES } from '../../../components/a2ui/icons.js';
import { button, call, column, components, create, data, field, remove, surface, text } from '../../support/a2ui.js';
import { all, click, element, listen, one, press, renderer, shown, textsOf, type } from '../../support/dom.js';

const surfaceWith = (messages, more) => element('outkit-a2ui', { messages, ...more });
const add = (host, ...messages) => Object.assign(host, { messages: [...host.messages, ...messages] }).flush();
const isNeeded = (path) => [{ condition: call('required', { value: { path } }), message: 'Needed' }];

describe('an action', () => {
  it('fires with the values of the moment, and typing fires nothing', async () => {
    const host = await surfaceWith(surface([field('name', '/name'), button('go', { who: { path: '/name' } })]));
    const details = [];
    host.addEventListener('outkit-interaction', ({ detail }) => details.push(detail));
    await type(host, 'input', 'Alma');
    await click(host, 'button');
    const action = {
      name: 'go',
      surfaceId: 's',
      sourceComponentId: 'go',
      timestamp: details[0].data.action.timestamp,
      context: { who: 'Alma' },
    };
    expect(details).to.eql([
      { component: 'a2ui', action: 'action', blockIndex: -1, data: { version: 'v0.9', action } },
    ]);
  });

  it('waits for its button’s checks', async () => {
    const host = await surfaceWith(surface([field('name', '/name'), button('go', {}, { checks: isNeeded('/name') })]));
    expect([one(host, 'button').disabled, textsOf(host, '.hint')]).to.eql([true, ['Needed']]);
    await type(host, 'input', 'A');
    expect([one(host, 'button').disabled, textsOf(host, '.hint')]).to.eql([false, []]);
  });

  it('opens a link in another tab, and never a script', async () => {
    const opening = (id, url) => button(id, {}, { action: { functionCall: call('openUrl', { url }) } });
    const host = await surfaceWith(
      surface([opening('a', 'https://example.com/'), opening('b', 'javascript:alert(1)')]),
    );
    const { open } = window;
    const opened = [];
    window.open = (...args) => opened.push(args);
    await click(host, 'button', 0);
    await click(host, 'button', 1);
    window.open = open;
    expect(opened).to.eql([['https://example.com/', '_blank', 'noopener,noreferrer']]);
    expect(shown(host)).to.include('cannot be opened');
  });
});

describe('an input', () => {
  const options = ['Tea', 'Coffee'].map((label) => ({ label, value: label.toLowerCase() }));
  const bound = (component, more) =>
    surfaceWith(surface([{ id: 'a', component, label: 'A', value: { path: '/a' }, ...more }], { a: more?.start }));

  it('shows its failed check only once it has been used', async () => {
    const host = await bound('TextField', { checks: isNeeded('/a') });
    expect(shown(host)).to.equal('A');
    await type(host, 'input', '');
    expect([textsOf(host, '.fault'), one(host, 'input').ariaInvalid]).to.eql([['Needed'], 'true']);
  });

  it('is checked against its validationRegexp, however slow that would be for RegExp', async () => {
    const host = await bound('TextField', { validationRegexp: '^(a+)+$' });
    await type(host, 'input', `${'a'.repeat(200)}!`);
    expect(textsOf(host, '.fault')).to.eql(['Enter a valid value.']);
  });

  it('is masked if obscured', async () => {
    expect(one(await bound('TextField', { variant: 'obscured' }), 'input').type).to.equal('password');
  });

  it('holds its own value where it has no binding', async () => {
    const host = await bound('TextField', { value: 'x' });
    await type(host, 'input', 'mine');
    await add(host, data('/b', 1));
    expect(one(host, 'input').value).to.equal('mine');
  });

  for (const [variant, expected] of [
    ['mutuallyExclusive', ['coffee']],
    ['multipleSelection', ['tea', 'coffee']],
  ]) {
    it(`writes a list for a ${variant} choice`, async () => {
      const host = await bound('ChoicePicker', { options, variant, start: ['tea'] });
      await click(host, 'input', 1);
      expect(host.dataModel).to.eql({ a: expected });
    });
  }

  it('filters its options', async () => {
    const host = await bound('ChoicePicker', { options, filterable: true });
    await type(host, '[type=search]', 'cof');
    expect(textsOf(host, '.choice:not([hidden])')).to.eql(['Coffee']);
  });

  it('writes a boolean for a checkbox', async () => {
    const host = await bound('CheckBox');
    await click(host, 'input');
    expect(host.dataModel).to.eql({ a: true });
  });

  it('writes a number for a slider, and a fraction where the range is short', async () => {
    const host = await bound('Slider', { max: 1 });
    await type(host, 'input', '0.45');
    expect(host.dataModel).to.eql({ a: 0.45 });
  });

  it('keeps the offset of a date and time', async () => {
    const host = await bound('DateTimeInput', {
      enableDate: true,
      enableTime: true,
      start: '2026-05-01T09:30:00+02:00',
    });
    expect(one(host, 'input').value).to.equal('2026-05-01T09:30');
    await type(host, 'input', '2026-05-02T10:00');
    expect(host.dataModel).to.eql({ a: '2026-05-02T10:00:00+02:00' });
  });
});

describe('an update', () => {
  const form = surface([field('name', '/name'), text('n', { path: '/n' })], { name: '', n: 1 });

  for (const [what, messages] of Object.entries({
    'of other data': [data('/n', 2)],
    'of the whole model': [data('/', { name: '', n: 2 })],
    'that repeats the surface': form,
    'that puts a component before the field': [components([column('root', ['new', 'name']), text('new', 'New')])],
    'that swaps the components': [components([column('root', ['n', 'name'])])],
    'that moves the field into a card': [
      components([column('root', ['card']), { id: 'card', component: 'Card', child: 'name' }]),
    ],
  })) {
    it(`${what} keeps the focus, the caret and what was typed`, async () => {
      const host = await surfaceWith(form);
      one(host, 'input').focus();
      await type(host, 'input', 'Alma');
      one(host, 'input').setSelectionRange(2, 2);
      await add(host, ...messages);
      const { value, selectionStart } = host.shadowRoot.activeElement;
      expect([value, selectionStart]).to.eql(['Alma', 2]);
    });
  }

  it('touches only the DOM of what it changes', async () => {
    const list = [column('list', { path: '/rows', componentId: 'row' }), text('row', { path: 'n' })];
    const host = await surfaceWith(surface([list], { rows: Array(300).fill({ n: 0 }) }));
    const changes = [];
    new MutationObserver((records) => changes.push(...records)).observe(host.shadowRoot, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    await add(host, data('/rows/7/n', 1), data('/rows/300', { n: 2 }));
    expect(changes.length).to.be.within(2, 8);
    expect(textsOf(host, '.text').join('')).to.equal(`${'0'.repeat(7)}1${'0'.repeat(292)}2`);
  });

  it('may change what kind of component an id is', async () => {
    const host = await surfaceWith(form);
    await add(host, components([{ id: 'root', component: 'Tabs', tabs: [{ title: 'One', child: 'n' }] }]));
    await add(host, components([column('root', ['n', 'name'])]));
    expect(textsOf(host, '.text, .label')).to.eql(['1', 'name']);
  });

  it('that deletes the surface leaves nothing', async () => {
    expect(shown(await surfaceWith([...form, remove()]))).to.equal('');
  });

  it('that is bad is reported under the rest', async () => {
    const host = await surfaceWith([...form, { ...create(), version: 'v1.0' }, data('/n', 2)]);
    expect(textsOf(host, '.text, .notice')).to.eql([
      '2',
      'A2UI 1.0 is not supported. Have the agent send version 0.9.',
    ]);
  });

  it('of the text above keeps what was typed, though the surface moves down a block', async () => {
    const messageWith = (words) => ({
      id: 'm',
      parts: [
        { type: 'text', text: words },
        { type: 'data-a2ui', data: form },
      ],
    });
    const answer = await renderer({ message: messageWith('One') });
    await type(answer, 'input', 'Alma');
    await Object.assign(answer, { message: messageWith('One\n\n> [!TIP]\n> Two') }).flush();
    expect(one(answer, 'input').value).to.equal('Alma');
  });
});

describe('media', () => {
  const url = '/test/support/pixel.svg';
  const media = surface(
    ['Image', 'Video', 'AudioPlayer'].map((component) => ({ id: component, component, url })),
    {},
    { theme: { agentDisplayName: 'Guide', iconUrl: url } },
  );

  it('load nothing unasked', async () => {
    const host = await surfaceWith(media);
    expect([all(host, '[src]').length, all(host, 'button.placeholder').length]).to.eql([0, 3]);
  });

  it('load one at a time when the reader asks', async () => {
    const host = await surfaceWith(media);
    const events = listen(host);
    await click(host, '.placeholder');
    expect([all(host, '[src]').map(({ localName }) => localName), events.length]).to.eql([['img'], 1]);
  });

  it('load at once from a host that the page allows', async () => {
    expect(all(await surfaceWith(media, { imageHosts: 'self' }), 'img')).to.have.length(2);
  });
});

it('the arrow keys move between tabs', async () => {
  const tabs = ['a', 'b'].map((child) => ({ title: child, child }));
  const host = await surfaceWith(
    surface([[{ id: 'tabs', component: 'Tabs', tabs }, text('a', 'First'), text('b', 'Second')]]),
  );
  await press(host, '[role=tab]', 'ArrowLeft');
  expect(textsOf(host, '[role=tabpanel]:not([hidden])')).to.eql(['Second']);
});

it('a modal opens from its trigger, stays open through an update, and closes', async () => {
  const modal = { id: 'modal', component: 'Modal', trigger: 'more', content: 'inner' };
  const host = await surfaceWith(surface([[modal, ...button('more'), text('inner', { path: '/n' })]]));
  await click(host, '.trigger button');
  await add(host, data('/n', 7));
  expect(textsOf(host, 'dialog:modal')).to.eql(['7']);
  await click(host, 'dialog .tool');
  expect(one(host, 'dialog').open).to.equal(false);
});

it('a surface takes its agent’s colour', async () => {
  const host = await surfaceWith(
    surface([button('go', {}, { variant: 'primary' })], {}, { theme: { primaryColor: '#ffee00' } }),
  );
  expect(getComputedStyle(one(host, 'button')).backgroundColor).to.equal('rgb(255, 238, 0)');
});

it('markup in a text stays text', async () => {
  const host = await surfaceWith(surface([text('t', '<img src=x onerror=alert(1)> **bold**')]));
  expect([all(host, 'img').length, textsOf(host, 'strong')]).to.eql([0, ['bold']]);
});

it('every icon lies within the grid', async () => {
  const host = await surfaceWith(surface(Object.keys(STROKES).map((name) => ({ id: name, component: 'Icon', name }))));
  const boxes = all(host, 'svg').map((svg) => svg.getBBox());
  expect(
    boxes.filter(
      ({ x, y, width, height }) =>
        Math.min(x, y) >= 2 && Math.max(x + width, y + height) <= 22 && Math.max(width, height) > 7,
    ),
  ).to.have.length(59);
});

it('an action inside a modal closes it', async () => {
  const modal = { id: 'modal', component: 'Modal', trigger: 'more', content: 'yes' };
  const host = await surfaceWith(surface([[modal, text('more', 'More'), ...button('yes')]]));
  await press(host, '.trigger', 'Enter');
  expect(one(host, 'dialog').open).to.equal(true);
  await click(host, 'dialog .button');
  expect(one(host, 'dialog').open).to.equal(false);
});
