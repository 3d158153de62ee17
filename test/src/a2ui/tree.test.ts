import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import fc from 'fast-check';
import { outcomeOf } from '../../../src/a2ui/action.js';
import { Entries } from '../../../src/a2ui/entries.js';
import { MAX_NODES } from '../../../src/a2ui/limits.js';
import { surfaceToMarkdown } from '../../../src/a2ui/markdown.js';
import { SurfaceState } from '../../../src/a2ui/state.js';
import { SurfaceTree } from '../../../src/a2ui/tree.js';
import { button, call, column, components, create, data, field, remove, surface, text } from '../../support/a2ui.js';
import { check } from '../../support/property.js';

function show(tree, messages) {
  tree.state.read(messages);
  tree.refresh();
  return tree;
}
const treeOf = (messages, entries) => show(new SurfaceTree(new SurfaceState(entries), 'en'), messages);
const textsOf = (tree) => [...tree.root.all()].flatMap(({ shown }) => shown?.content.text ?? []);
const nodeOf = (tree, id) => [...tree.root.all()].find((node) => node.id === id);
const outline = ({ id, shown, children }) => [id, shown?.content, children.map(outline)];
const valueOf = (given, model) => textsOf(treeOf(surface([text('t', given)], model)))[0];
const repeat = (id, path, componentId) => column(id, { path, componentId });

function press(tree, id) {
  const node = nodeOf(tree, id);
  return outcomeOf(tree, node, node.shown.content.action, { yes: 'Yes', no: 'No' });
}

describe('any messages', () => {
  const id = fc.constantFrom('root', 'a', 'b', 'c');
  const path = fc.constantFrom('/', '/x', '/x/0', '/x/1/y', '/x/2', '/y', 'y', 'x', '', '/__proto__/y', '/x/99999999');
  const json = fc.oneof(
    fc.constantFrom(undefined, 'v', [{ y: 1 }, { y: [2] }], { x: [1, 2], y: '${y}' }),
    fc.jsonValue({ maxDepth: 2 }),
  );
  const value = fc.oneof(
    path.map((path) => ({ path })),
    path.map((path) => call('formatString', { value: { path } })),
  );
  const component = fc.oneof(
    fc.tuple(id, value).map(([id, words]) => text(id, words)),
    fc.tuple(id, fc.array(id, { maxLength: 3 })).map(([id, children]) => column(id, children)),
    fc.tuple(id, path, id).map((args) => repeat(...args)),
  );
  const message = fc.oneof(
    { weight: 5, arbitrary: fc.array(component, { maxLength: 3 }).map((list) => components(list)) },
    { weight: 5, arbitrary: fc.tuple(path, json).map(([path, value]) => data(path, value)) },
    { weight: 1, arbitrary: fc.constantFrom(create(), remove()) },
  );

  test('show the same one at a time as all at once, and are left as they were', () =>
    check(
      fc.property(fc.array(message, { maxLength: 14, size: 'max' }), (rest) => {
        const messages = [create(), ...rest];
        const before = JSON.stringify(messages);
        const live = treeOf([]);
        messages.forEach((_, at) => show(live, messages.slice(0, at + 1)));
        const whole = treeOf(messages);
        assert.equal(JSON.stringify(messages), before);
        if (!whole.problems.some((problem) => problem.includes('at most')))
          assert.deepEqual(outline(live.root), outline(whole.root));
      }),
      400,
    ));

  const TYPES =
    'Text Image Icon Video Row List Card Tabs Modal Button TextField CheckBox ChoicePicker Slider DateTimeInput Other';
  const PROPS =
    'text url name children child tabs trigger value label options checks action min max validationRegexp accessibility';
  const FUNCTIONS =
    'regex length numeric email and formatString formatNumber formatCurrency formatDate pluralize openUrl toString';
  const wordOf = (words) => fc.constantFrom(...words.split(' '));
  const args = fc.dictionary(
    wordOf('value pattern min values decimals currency format other url'),
    fc.oneof(json, value),
  );
  const anyCall = fc.tuple(wordOf(FUNCTIONS), args).map(([name, args]) => call(name, args));
  const props = fc.dictionary(
    wordOf(PROPS),
    fc.oneof(
      json,
      value,
      anyCall,
      anyCall.map((each) => [each]),
    ),
  );

  test('throw nothing, whatever their props and arguments are', () =>
    check(
      fc.property(wordOf(TYPES), props, json, anyCall, (component, props, stray, given) => {
        const messages = [...surface([{ ...props, id: 'a', component }, button('go', { given })], { x: 1 }), stray];
        assert.match(press(treeOf(messages), 'go').type, /event|fault/);
        assert.equal(typeof surfaceToMarkdown({ messages }), 'string');
      }),
      1000,
    ));
});

describe('cost', () => {
  const rows = (count) =>
    surface([[repeat('list', '/rows', 'row'), text('row', { path: 'n' })]], { rows: Array(count).fill({ n: 0 }) });

  test('an update works out only the components that read it', () => {
    const messages = rows(1000);
    const tree = treeOf(messages);
    tree.state.read([...messages, data('/rows/7/n', 1)]);
    assert.deepEqual(
      [...tree.refresh()].map(({ id }) => id),
      ['list', 'row'],
    );
  });

  test('an item at the end leaves all others in their places', () => {
    const messages = rows(1000);
    const tree = show(treeOf(messages), [...messages, data('/rows/1000', { n: 1 })]);
    assert.equal(nodeOf(tree, 'list').keptChildren, 1000);
  });

  test('an equal copy of the messages changes nothing', () => {
    const tree = treeOf(rows(3));
    tree.state.read(rows(3));
    assert.equal(tree.refresh().size, 0);
  });
});

describe('harmful input', () => {
  test('a cycle of ids is reported, and the rest shows', () => {
    const tree = treeOf(surface([column('loop', ['root']), text('t', 'Still here')]));
    assert.deepEqual([textsOf(tree), tree.problems], [['Still here'], ['The component "root" holds itself.']]);
  });

  test('a template may hold itself for the items further in', () => {
    const folder = [
      column('folder', ['name', 'inner']),
      text('name', { path: 'name' }),
      repeat('inner', 'inner', 'folder'),
    ];
    const tree = treeOf(surface([folder], { name: 'a', inner: [{ name: 'b', inner: [{ name: 'c' }] }] }));
    assert.deepEqual([textsOf(tree), tree.problems], [['a', 'b', 'c'], []]);
  });

  const doubling = Array.from({ length: 40 }, (_, at) => column(`n${at}`, [`n${at + 1}`, `n${at + 1}`]));
  const nested = Array.from({ length: 9 }, (_, at) => repeat(`n${at}`, '/list', `n${at + 1}`));
  for (const [what, list] of Object.entries({
    'ids that are used twice': doubling,
    'templates in templates': nested,
  })) {
    test(`${what} stop at the limit, and say so`, () => {
      const tree = treeOf(surface([list], { list: Array(100).fill(1) }));
      assert.equal([...tree.root.all()].length, MAX_NODES);
      assert.match(tree.problems.join(), /10000 components/);
    });
  }

  test('what a limit left out shows once there is room', () => {
    const messages = surface([[repeat('list', '/list', 't'), text('t', 'x')], text('end', 'End')], {
      list: Array(MAX_NODES).fill(1),
    });
    const tree = show(treeOf(messages), [...messages, data('/list', [1])]);
    assert.deepEqual([textsOf(tree), tree.problems], [['x', 'End'], []]);
  });

  test('a long text that is repeated stops at the limit of characters', () => {
    const model = { list: Array(1000).fill(1), long: 'x'.repeat(500_000) };
    const tree = treeOf(surface([[repeat('list', '/list', 't'), text('t', { path: '/long' })]], model));
    assert.equal(textsOf(tree).length, 3);
  });

  test('a text that formats itself twice is reported', () => {
    const self = '${formatString(value: ${/self})}';
    const tree = treeOf(surface([text('t', call('formatString', { value: self }))], { self: self + self }));
    assert.match(tree.problems.join(), /nests more than 64/);
  });

  for (const [path, problem] of [
    ['/__proto__/polluted', /may not hold "__proto__"/],
    ['/constructor/prototype/polluted', /may not hold "constructor"/],
    ['/list/4000000000', /index is over 10000/],
    ['/list/length', /no index/],
    ['/a'.repeat(9999), /more than 64 keys/],
  ]) {
    test(`the path ${path.slice(0, 32)} is refused, and later messages are read`, () => {
      const tree = treeOf([...surface([text('t', { path: '/' })], { list: [] }), data(path, 1), data('/ok', 1)]);
      assert.deepEqual([textsOf(tree), {}.polluted], [['{"list":[],"ok":1}'], undefined]);
      assert.match(tree.problems.join(), problem);
    });
  }

  test('a check whose pattern is refused says so, and does not lock its button', () => {
    const checks = [{ condition: call('regex', { value: 'a', pattern: '(a)\\1' }), message: 'No' }];
    const tree = treeOf(surface([button('go', {}, { checks })]));
    assert.equal(nodeOf(tree, 'go').shown.content.failedCheck, undefined);
    assert.match(tree.problems.join(), /backreference/);
  });
});

describe('values', () => {
  for (const [given, expected] of [
    [call('formatString', { value: '\\${/n} is ${/n}${/none}' }), '${/n} is 1234.5'],
    [
      call('formatString', {
        value: "${formatNumber(value: ${/n}, decimals: 2)} ${pluralize(value: 1, one: 'a }', other: 'b')}",
      }),
      '1,234.50 a }',
    ],
    [
      call('formatDate', { value: '2026-03-01T19:05:00+02:00', format: "EEE d MMM 'at' h 'o''clock'" }),
      "Sun 1 Mar at 7 o'clock",
    ],
    [call('formatDate', { value: '2026-02-30', format: 'd' }), ''],
    [call('formatCurrency', { value: { path: '/n' }, currency: 'JPY' }), '¥1,235'],
    [call('formatNumber', { value: { path: '/none' } }), ''],
    ['${/n}', '${/n}'],
    [0, '0'],
  ]) {
    test(`${JSON.stringify(given)} is "${expected}"`, () => assert.equal(valueOf(given, { n: 1234.5 }), expected));
  }

  test('a check may stand without "condition"', () => {
    const checks = [{ ...call('required', { value: { path: '/a' } }), message: 'Needed' }];
    assert.equal(nodeOf(treeOf(surface([field('a', '/a', { checks })])), 'a').shown.content.failedCheck, 'Needed');
  });

  test('an item that is deleted from a list no longer shows', () => {
    const messages = surface([[repeat('list', '/list', 't'), text('t', 'row')]], { list: [1, 2] });
    assert.deepEqual(textsOf(treeOf([...messages, data('/list/0')])), ['row']);
  });
});

describe('what the reader has entered', () => {
  const form = surface([field('name', '/name')], { name: 'Al', n: 1 });
  function nameAfter(messages, { isSent = false } = {}) {
    const tree = treeOf(form);
    tree.enter(nodeOf(tree, 'name'), 'Alma');
    if (isSent) tree.state.markSent();
    return nodeOf(show(tree, messages), 'name').shown.content.value;
  }

  test('stays when the whole model comes again with its old value', () =>
    assert.equal(nameAfter([...form, data('/', { name: 'Al', n: 2 })]), 'Alma'));
  test('stays when the whole surface comes again', () => assert.equal(nameAfter([...form, ...form]), 'Alma'));
  test('stays when a snapshot replaces the messages', () =>
    assert.equal(nameAfter(form.with(2, data('/', { name: 'Al' }))), 'Alma'));
  test('gives way to a new value', () => assert.equal(nameAfter([...form, data('/', { name: 'Bo' })]), 'Bo'));
  test('gives way to an update of its own path', () => assert.equal(nameAfter([...form, data('/name', 'Al')]), 'Al'));
  test('gives way to any update once it was sent', () =>
    assert.equal(nameAfter([...form, data('/', { name: 'Al' })], { isSent: true }), 'Al'));

  test('goes in again at its place among the messages when it was stored', () => {
    const kept = [
      { pointer: '/name', value: 'Alma', after: 3 },
      { pointer: '/n', value: 5, after: 3 },
      { pointer: '/__proto__', after: 0 },
    ];
    assert.deepEqual(treeOf([...form, data('/n', 9)], new Entries(kept)).state.data.get([]), { name: 'Alma', n: 9 });
  });
});

describe('an obscured value', () => {
  const context = { form: { path: '/form' }, both: call('formatString', { value: 'me:${/form/pin}' }) };
  const tree = treeOf(
    surface([field('pin', '/form/pin', { variant: 'obscured' }), button('go', context)], {}, { sendDataModel: true }),
  );
  tree.enter(nodeOf(tree, 'pin'), 'hunter2');
  const { reply } = press(tree, 'go');

  test('is in the action', () =>
    assert.deepEqual(reply.content.message.action.context, { form: { pin: 'hunter2' }, both: 'me:hunter2' }));
  test('is in nothing that is kept or shown', () =>
    assert.doesNotMatch(JSON.stringify([reply.kept, reply.label, tree.state.entries.toKept()]), /hunter2/));
});

test('the markdown form has the bound values', () => {
  const messages = surface([text('a', '# Ferry', { variant: 'h2' }), field('Seats', '/n')], { n: 2 });
  assert.equal(surfaceToMarkdown({ messages }), '## Ferry\n\nSeats: 2');
});
