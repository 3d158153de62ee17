// Runs in the browser. It takes every element through its states as a reader would, and notes what is really there.
import { add, descendants, partsIn, partsNamed, reachableParts, settle, sse } from '../support/page.js';

const EVENTS = ['interaction', 'complete', 'data', 'error', 'state', 'send', 'status', 'feedback'];
const FINISH_REASONS = ['length', 'content-filter', 'refusal'];
const TOOL_STATES = [
  'input-streaming',
  'input-available',
  'approval-responded',
  'output-available',
  'output-error',
  'output-denied',
  'cancelled',
];
const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
const countTo = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const block = (component, props, more) => ({ component, props, ...more });

const FORM = block('form', {
  fields: [true, false].map((value) => ({ name: `${value}`, type: 'checkbox', label: 'Agree', value })),
});

/** Blocks in the states that the saved ones do not reach. */
export const MORE_BLOCKS = [
  FORM,
  block('image', { url: 'https://images.example.com/unnamed.png' }),
  block('tool', { id: 'unnamed', state: 'input-available' }),
  block(
    'text',
    { content: 'A note[^1].\n\n[^1]: The note.' },
    { meta: { title: 'A title', description: 'A caption' } },
  ),
  block('table', { columns: ['Name', 'Size'], rows: countTo(12, (index) => [`Row ${index}`, index]) }),
  block('table', { columns: ['Name'], rows: [['Alone']] }),
  block('image', { url: PIXEL }),
  block('code', { code: 'class Lake { depth = max(30, "m"); } // Deep.\ntype Size = number;', language: 'ts' }),
  block('code', { code: 'plain' }),
  block('chart', { type: 'bar', labels: ['A'], series: countTo(8, (index) => ({ name: `S${index}`, data: [1] })) }),
  block('chart', { type: 'pie', labels: countTo(12, String), series: [{ name: 'Many', data: countTo(12, () => 1) }] }),
  block('sources', {
    items: countTo(12, (index) => ({ title: `Page ${index}`, url: `https://example.com/${index}` })),
  }),
  ...['info', 'tip', 'success', 'error'].map((variant) => block('alert', { variant, message: variant })),
  ...TOOL_STATES.map((state) =>
    block('tool', { id: state, name: 'look', state, input: { at: 1 }, output: 2, approved: true }),
  ),
];

/** Each word is replaced by its own key in guillemets, so that the DOM tells which keys are in effect. */
const markerOf = (key) => `«${key}»`;

class Notes {
  names = new Set();

  constructor(stringKeys) {
    this.strings = Object.fromEntries(stringKeys.map((key) => [key, markerOf(key)]));
    for (const name of EVENTS) document.addEventListener(`outkit-${name}`, (event) => this.noteEvent(event));
    // The tour follows no link.
    document.addEventListener('click', (event) => {
      if (event.composedPath().some(({ localName }) => localName === 'a')) event.preventDefault();
    });
  }

  noteEvent({ target, type, detail, cancelable }) {
    const kind = detail.action ? `${type} ${detail.component} ${detail.action}` : type;
    const dataKeys = detail.action ? Object.keys(detail.data).map((key) => `data.${key}`) : [];
    const facts = [...Object.keys(detail), ...dataKeys, ...(cancelable ? ['(cancelable)'] : [])];
    for (const fact of facts) this.names.add(`${target.localName} event ${kind} ${fact}`);
  }

  /** Notes the parts, slots and words that `host` has at this moment. */
  async look(host) {
    await settle(host);
    for (const part of reachableParts(host, partsIn(host))) this.names.add(`${host.localName} part ${part}`);
    for (const slot of host.shadowRoot.querySelectorAll('slot')) this.names.add(`${host.localName} slot ${slot.name}`);
    const roots = [host, ...descendants(host)].map(({ shadowRoot }) => shadowRoot?.getHTML() ?? '');
    for (const [, key] of roots.join().matchAll(/«(\w+)»/g)) this.names.add(`strings ${key}`);
  }

  async add(tag, properties) {
    const element = await add(tag, { strings: this.strings, ...properties });
    await this.look(element);
    return element;
  }

  /** Presses the last button that has the word `key` as its label or text. */
  async press(host, key) {
    const isNamed = (inner) => `${inner.ariaLabel} ${inner.textContent}`.includes(markerOf(key));
    descendants(host)
      .findLast((inner) => inner.localName === 'button' && isNamed(inner))
      ?.click();
    await this.look(host);
  }
}

function type(input, value) {
  input.value = value;
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
}

/** Each block's own element, standing alone, with every control used. */
async function useBlock(notes, { component, props }) {
  const element = await notes.add(`outkit-${component}`, props);
  for (const input of descendants(element).filter((inner) => inner.matches('input[required]'))) type(input, 'Ann');
  for (const focusable of descendants(element).filter(({ tabIndex }) => tabIndex === 0)) {
    focusable.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight', bubbles: true }));
  }
  await notes.look(element);
  const controls = descendants(element).filter((inner) => inner.matches('button, summary, a, [type=checkbox]'));
  for (const control of controls) control.click();
  await notes.look(element);
  for (const filter of partsNamed(element, 'filter')) {
    type(filter, 'no such row');
    await notes.look(element);
  }
  element.remove();
}

async function useRenderer(notes, blocks) {
  const renderer = await notes.add('outkit-renderer');
  for (const properties of [{ loading: true }, { loading: false, streaming: true, blocks }, { streaming: false }]) {
    await notes.look(Object.assign(renderer, properties));
  }
  await notes.press(renderer, 'approve');
  renderer.reset();
  for (const text of ['<think>Hmm.', '</think>Yes.']) {
    renderer.feedText(text);
    await notes.look(renderer);
  }
  renderer.reset();
  await renderer.feedResponse(sse([{ type: 'start' }, { type: 'abort' }]));
  await notes.look(renderer);
  for (const finishReason of FINISH_REASONS) {
    const data = { type: 'data-note', id: 'a', data: 1 };
    renderer.reset();
    await renderer.feedResponse(sse([{ type: 'start' }, data, { type: 'finish', finishReason }]));
    await notes.look(renderer);
  }
  renderer.reset();
  await Promise.allSettled([renderer.request('/missing', { retries: 0 })]);
  await notes.look(renderer);
  await notes.press(renderer, 'retry');
  renderer.remove();
}

async function useChat(notes) {
  const chat = await notes.add('outkit-chat', { mode: 'popup', suggestions: ['Hello'] });
  await notes.press(chat, 'openChat');
  const answer = async (payloads) => {
    chat.request = () => sse([{ type: 'start' }, ...payloads, { type: 'finish' }]);
    await chat.send('Hello');
    await notes.look(chat);
  };
  await answer([]);
  await answer([{ type: 'error', errorText: 'It failed.' }]);
  await answer([
    { type: 'tool-input-available', toolCallId: 'a', toolName: 'look', input: {} },
    { type: 'tool-output-available', toolCallId: 'a', output: 1 },
  ]);
  await answer([
    { type: 'data-note', id: 'a', data: 1 },
    { type: 'data-outkit', data: FORM },
  ]);
  for (const key of ['goodAnswer', 'regenerate', 'edit', 'cancel']) await notes.press(chat, key);
  chat.request = () => sse([{ type: 'start' }], { staysOpen: true });
  for (const key of ['submit', 'stop', 'newChat']) await notes.press(chat, key);

  const picked = new DataTransfer();
  const files = [
    ['large.txt', 'more than five'],
    ['wrong.exe', 'a'],
    ['one.txt', 'a'],
    ['two.txt', 'a'],
  ];
  for (const [name, content] of files) picked.items.add(new File([content], name));
  await notes.look(Object.assign(chat, { maxFileSize: 5, maxFiles: 1 }));
  const picker = descendants(chat).find((inner) => inner.matches('[type=file]'));
  Object.assign(picker, { files: picked.files }).dispatchEvent(new Event('change', { bubbles: true }));
  await notes.look(chat);
  chat.remove();
}

/** The tour's findings, as lines such as `outkit-table part filter` and `strings copy`. */
export async function tour(savedBlocks, stringKeys) {
  const notes = new Notes(stringKeys);
  const blocks = [...savedBlocks, ...MORE_BLOCKS];
  for (const each of blocks) await useBlock(notes, each);
  await useRenderer(notes, blocks);
  await useChat(notes);
  return [...notes.names].sort();
}
