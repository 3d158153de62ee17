// A2UI, judged by its official examples, client and schemas, and by the AG-UI middleware.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { json } from 'node:stream/consumers';
import { describe, test } from 'node:test';
import * as official from '@a2ui/web_core/v0_9';
import { A2UIMiddleware } from '@ag-ui/a2ui-middleware';
import { AbstractAgent } from '@ag-ui/client';
import { EventEncoder } from '@ag-ui/encoder';
import fc from 'fast-check';
import { from } from 'rxjs';
import { STROKES } from '../../components/a2ui/icons.js';
import { DataModel } from '../../src/a2ui/data-model.js';
import { Evaluator } from '../../src/a2ui/evaluator.js';
import { FUNCTIONS } from '../../src/a2ui/functions.js';
import { pathOf } from '../../src/a2ui/path.js';
import { SurfaceState } from '../../src/a2ui/state.js';
import { button, call, create, data, field, lines, surface, text } from '../support/a2ui.js';
import { check } from '../support/property.js';
import { MODULE, openPage } from '../support/site.js';

const BASIC = 'test/standards/node_modules/@a2ui/web_core/src/v0_9/schemas/catalogs/basic';
const readJson = (path) => JSON.parse(readFileSync(`${BASIC}/${path}`, 'utf8'));
const CATALOG = readJson('catalog.json');
const EXAMPLES = readdirSync(`${BASIC}/examples`).map((name) => [name, readJson(`examples/${name}`).messages]);
const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const AXE = '<script src="/node_modules/axe-core/axe.min.js"></script>';

/** The official client's surface. It refuses components of other catalogues, and is asked only about data. */
function officialSurfaceOf(messages) {
  const processor = new official.MessageProcessor([official.basicCatalog]);
  processor.processMessages(structuredClone(messages.filter(({ updateComponents }) => !updateComponents)));
  return processor.model.getSurface(messages[0].createSurface.surfaceId);
}

const officialValueOf = (model, given, scope = '/') =>
  official.getValue(new official.DataContext(model, scope).resolveSignal(given));

/** Each text and label that the official client works out for an example. */
function officialWordsOf(messages) {
  const model = officialSurfaceOf(messages);
  const byId = new Map(
    messages.flatMap((each) => each.updateComponents?.components ?? []).map((each) => [each.id, each]),
  );
  function wordsOf(id, scope) {
    const { text, label, options = [], tabs = [], children = [], child, trigger, content } = byId.get(id) ?? {};
    const own = [text, label, ...options.map((option) => option.label), ...tabs.map((tab) => tab.title)].filter(
      Boolean,
    );
    const ids = [child, trigger, content, ...tabs.map((tab) => tab.child), ...(children.path ? [] : children)];
    const listPath = children.path && official.DataModel.resolvePath(children.path, scope);
    const items = listPath ? model.dataModel.get(listPath) : [];
    return [
      // The official client does not know TR35's quotes, and takes the "a" of 'at' for AM or PM.
      ...own.map((given) => String(officialValueOf(model, given, scope) ?? '').replace(/'[AP]Mt'/, 'at')),
      ...ids.filter(Boolean).flatMap((each) => wordsOf(each, scope)),
      ...items.flatMap((_, index) => wordsOf(children.componentId, `${listPath}/${index}`)),
    ];
  }
  return wordsOf('root', '/');
}

/** Without the marks of markdown and the addresses of its links. */
const lettersOf = (words) => words.replace(/\]\([^)]*\)|^\d\. /gm, '').replace(/[^\p{L}\p{N}]/gu, '');

test('every icon and every function of the catalogue is there', () => {
  const [names] = CATALOG.components.Icon.allOf.at(-1).properties.name.oneOf;
  assert.deepEqual(Object.keys(STROKES).sort(), names.enum.toSorted());
  assert.deepEqual([...Object.keys(FUNCTIONS), 'openUrl'].sort(), Object.keys(CATALOG.functions).sort());
});

test('every official example', async (t) => {
  const page = await openPage(t, `${MODULE}${AXE}<body style="margin:0">`, { viewport: { width: 360, height: 2400 } });
  const remote = [];
  await page.route(
    ({ hostname }) => hostname !== '127.0.0.1',
    (route) => (remote.push(route.request().url()), route.abort()),
  );

  async function show([body, runOnly]) {
    const answer = document.createElement('outkit-renderer');
    document.body.replaceChildren(answer);
    await answer.feedResponse(new Response(body, { headers: { 'content-type': 'application/jsonl' } }));
    const faults = [];
    for (const theme of ['light', 'dark']) {
      await Object.assign(answer, { theme }).flush();
      await Promise.all(answer.shadowRoot.getAnimations().map(({ finished }) => finished));
      const { violations } = await window.axe.run(answer, { runOnly, preload: false });
      faults.push(...violations.map(({ id, nodes }) => `${theme} ${id}: ${nodes[0].html}`));
    }
    const element = answer.shadowRoot.querySelector('outkit-a2ui');
    const root = element.shadowRoot;
    for (const box of root.querySelectorAll('.node, .notice')) {
      if (box.matches('.notice') || box.scrollWidth > box.clientWidth + 1)
        faults.push(`${box.className}: ${box.textContent}`);
    }
    return { faults, words: root.textContent, dataModel: element.dataModel };
  }

  assert.ok(EXAMPLES.length >= 44);
  for (const [name, messages] of EXAMPLES) {
    await t.test(`${name} has its text and its data, fits 360 px, and passes axe in both themes`, async () => {
      const { faults, words, dataModel } = await page.evaluate(show, [lines(messages), WCAG]);
      const missing = officialWordsOf(messages).filter((each) => !lettersOf(words).includes(lettersOf(each)));
      assert.deepEqual({ faults, missing, remote }, { faults: [], missing: [], remote: [] });
      assert.deepEqual(dataModel, officialSurfaceOf(messages).dataModel.get('/'));
    });
  }
});

describe('the official client agrees', () => {
  test('on the data that any updates leave', () => {
    const key = fc.constantFrom('a', 'b', '0', '1', '3', 'x~1y', '__proto__', '10001');
    const path = fc.array(key, { minLength: 1, maxLength: 3 }).map((keys) => `/${keys.join('/')}`);
    const value = fc.constantFrom(undefined, null, 1, 'text', [], [{ a: 1 }], { b: [2] });
    return check(
      fc.property(fc.array(fc.tuple(path, value), { maxLength: 8 }), (updates) => {
        const theirs = new official.DataModel();
        const taken = [create()];
        for (const [pointer, given] of updates) {
          const before = structuredClone(theirs.get('/'));
          try {
            theirs.set(pointer, structuredClone(given));
          } catch {
            // Theirs can leave half of a refused update behind, and ours leaves none.
            theirs.set('/', before);
          }
          taken.push(data(pointer, given));
        }
        const ours = new SurfaceState();
        ours.read(taken);
        assert.equal(JSON.stringify(ours.data.get([])), JSON.stringify(theirs.get('/')));
      }),
      1000,
    );
  });

  const number = fc.oneof(fc.integer({ min: -3, max: 30 }), fc.double({ min: -1e9, max: 1e9, noNaN: true }));
  const bound = fc.integer({ min: 0, max: 9 });
  const word = fc
    .array(fc.constantFrom('a', 'bc', '1', '@', '.', ' ', '@b.co'), { maxLength: 5 })
    .map((list) => list.join(''));
  const flags = fc.record({ values: fc.array(fc.boolean(), { minLength: 2 }) });
  const digits = { value: number, decimals: fc.integer({ min: 0, max: 4 }), grouping: fc.boolean() };
  const moment = fc
    .date({ min: new Date('1950-01-01'), max: new Date('2100-01-01'), noInvalidDate: true })
    .map((date) => date.toJSON());
  const joined = (pieces, glue) =>
    fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((list) => list.join(glue));
  const MODEL = { n: 1234.5, list: [1, 'two'], flag: false };
  const ARGUMENTS = {
    required: fc.record({ value: fc.constantFrom('', ' ', 0, false, [], [1], { path: '/none' }, { path: '/list' }) }),
    regex: fc.record({ value: word, pattern: fc.constantFrom('^a', '^[a-c]+$', '\\d\\.', '^(?=.*1).{3,}$') }),
    length: fc.record({ value: word, min: bound, max: bound }),
    numeric: fc.record({ value: number, min: bound, max: bound }),
    email: fc.record({ value: word }),
    and: flags,
    or: flags,
    not: fc.record({ value: fc.boolean() }),
    formatString: fc.record({
      value: joined(
        [
          'a ',
          '$',
          '}',
          '\\${',
          '${/n}',
          '${ list/1 }',
          '${/list}',
          '${/none}',
          '${/flag}',
          "${'q}'}",
          '${formatNumber(value: ${/n}, decimals: 0)}',
        ],
        '',
      ),
    }),
    formatNumber: fc.record(digits, { requiredKeys: ['value'] }),
    formatCurrency: fc.record(
      { ...digits, currency: fc.constantFrom('USD', 'eur', 'GBP') },
      { requiredKeys: ['value', 'currency'] },
    ),
    formatDate: fc.record({
      value: fc
        .tuple(moment, fc.constantFrom('Z', '', '+05:30', '-08:00'))
        .map(([iso, offset]) => iso.replace('Z', offset)),
      format: fc.oneof(
        fc.constant('ISO'),
        joined('yy yyyy M MM MMM MMMM d dd E EEEE h hh H HH mm ss a'.split(' '), ', '),
      ),
    }),
    pluralize: fc.record(
      { value: number, zero: word, one: word, two: word, other: word },
      { requiredKeys: ['value', 'other'] },
    ),
  };

  for (const name of Object.keys(FUNCTIONS)) {
    test(`on the results of ${name}`, () => {
      const theirs = officialSurfaceOf([create(), data('/', MODEL)]);
      const model = new DataModel();
      model.set([], MODEL);
      return check(
        fc.property(ARGUMENTS[name], (args) => {
          const ours = new Evaluator({ read: (path) => model.get(path), scope: pathOf('/'), locale: 'en-US' });
          // For a value that is missing, their `required` gives no result, which fails a check as `false` does.
          assert.equal(ours.value(call(name, args)), officialValueOf(theirs, call(name, args)) ?? false);
        }),
      );
    });
  }
});

const FORM = surface(
  [
    text('title', { path: '/title' }),
    field('Guest', '/guest'),
    field('Pin', '/pin', { variant: 'obscured' }),
    button('Book', { guest: { path: '/guest' }, pin: { path: '/pin' } }),
  ],
  { title: 'A table for two' },
  { sendDataModel: true },
);

async function book(page) {
  await page.getByLabel('Guest').fill('Alma');
  await page.getByLabel('Pin').fill('hunter2');
  await page.getByRole('button', { name: 'Book' }).click();
}

test('an action and its data model fit the official schemas', async (t) => {
  const page = await openPage(t, `${MODULE}<outkit-renderer src="/form"></outkit-renderer>`, {
    routes: { '/form': (_, response) => response.end(lines(FORM)) },
  });
  await page.evaluate('addEventListener("outkit-interaction", ({ detail }) => (window.detail = detail))');
  await book(page);
  const { data: message, metadata } = await page.evaluate('window.detail');
  assert.deepEqual(official.A2uiClientMessageSchema.parse(message).action.context, { guest: 'Alma', pin: 'hunter2' });
  assert.equal(official.A2uiClientDataModelSchema.parse(metadata.a2uiClientDataModel).surfaces.s.guest, 'Alma');
});

/** Draws the form by streaming a call of the middleware's tool, and answers an action through another tool's result. */
class Waiter extends AbstractAgent {
  inputs = [];

  run(input) {
    const { threadId, runId } = input;
    const isFirst = this.inputs.push(input) === 1;
    const toolCallId = `call-${this.inputs.length}`;
    const args = {
      surfaceId: 's',
      components: FORM[1].updateComponents.components,
      data: FORM[2].updateDataModel.value,
    };
    const content = JSON.stringify({ a2ui_operations: [data('/title', 'Booked for Alma')] });
    return from([
      { type: 'RUN_STARTED', threadId, runId },
      { type: 'TEXT_MESSAGE_CHUNK', messageId: `text-${toolCallId}`, role: 'assistant', delta: 'With pleasure.' },
      { type: 'TOOL_CALL_START', toolCallId, toolCallName: isFirst ? 'render_a2ui' : 'book' },
      ...JSON.stringify(isFirst ? args : {})
        .match(/.{1,12}/g)
        .map((delta) => ({ type: 'TOOL_CALL_ARGS', toolCallId, delta })),
      { type: 'TOOL_CALL_END', toolCallId },
      ...(isFirst ? [] : [{ type: 'TOOL_CALL_RESULT', messageId: 'result', toolCallId, content }]),
      { type: 'RUN_FINISHED', threadId, runId },
    ]);
  }
}

test('the chat converses with an agent behind the AG-UI middleware, and stores no secret', async (t) => {
  const agent = new Waiter();
  async function serveAgent(request, response) {
    const encoder = new EventEncoder();
    response.writeHead(200, { 'content-type': encoder.getContentType() });
    const events = new A2UIMiddleware({ injectA2UITool: true }).run(await json(request), agent);
    await events.forEach((event) => response.write(encoder.encode(event)));
    response.end();
  }
  const chat = '<outkit-chat api="/agent" format="ag-ui" storage-key="table"></outkit-chat>';
  const page = await openPage(t, MODULE + chat, { routes: { '/agent': serveAgent } });
  await page.locator('outkit-composer').waitFor({ state: 'attached' });
  await page.evaluate('document.querySelector("outkit-chat").send("A table, please")');
  await book(page);
  await page.locator('outkit-a2ui').getByText('Booked for Alma').waitFor();

  assert.equal(
    agent.inputs[1].messages.at(-1).content,
    'User performed action "Book" on surface "s" (component: Book). Context: {"guest":"Alma","pin":"hunter2"}',
  );
  await page.waitForFunction('localStorage.table?.includes("Booked for Alma")');
  assert.doesNotMatch(await page.evaluate('JSON.stringify(localStorage)'), /hunter2/);

  await page.reload();
  await page.locator('outkit-a2ui').getByText('Booked for Alma').waitFor();
  assert.deepEqual(
    [await page.getByLabel('Guest').inputValue(), await page.getByLabel('Pin').inputValue()],
    ['Alma', ''],
  );
});
