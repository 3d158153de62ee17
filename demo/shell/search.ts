// The search dialog. Its index loads when it first opens.
import { html, render, type TemplateResult } from 'lit';
import { find, siteUrl } from './find.ts';
import { excerptOf, patternOf, rank, termsOf, type Entry } from './ranking.ts';

const MAX_RESULTS = 20;
const OPENING_LENGTH = 150;
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

const dialog = find('dialog.search', HTMLDialogElement);
const input = find('input', HTMLInputElement, dialog);
const list = find('[role=listbox]', HTMLElement, dialog);
const status = find('[role=status]', HTMLElement, dialog);

let entries: Entry[] | 'loading' | 'failed' | undefined;
let results: Entry[] = [];
let total = 0;
let selected = 0;

function marked(text: string): (string | TemplateResult)[] {
  const pieces = text.split(patternOf(termsOf(input.value)));
  return pieces.map((piece, index) => (index % 2 ? html`<mark>${piece}</mark>` : piece));
}

function option({ path, page, heading, text }: Entry, index: number): TemplateResult {
  // A section that the query names is best told by its opening words.
  const isNamed = patternOf(termsOf(input.value)).test(heading || page);
  return html`<a
    id="result-${index}"
    role="option"
    tabindex="-1"
    href=${siteUrl(path)}
    aria-selected=${index === selected}
    @pointermove=${() => select(index)}
    @click=${() => dialog.close()}
  >
    <b>${heading ? html`<small>${page} › </small>` : ''}${marked(heading || page)}</b>
    <span>${marked(isNamed ? text.slice(0, OPENING_LENGTH) : excerptOf(text, input.value))}</span>
  </a>`;
}

function statusText(): string {
  if (entries === 'failed') return 'The index did not load. Open the search again to retry.';
  if (!input.value.trim()) return 'Type a topic, an attribute or the words of an error.';
  if (entries === 'loading') return 'Loading…';
  if (!results.length) return `Nothing matches “${input.value.trim()}”.`;
  if (total > results.length) return `The best ${results.length} of ${total} results.`;
  return total > 1 ? `${total} results.` : 'One result.';
}

function select(index: number): void {
  selected = index;
  render(results.map(option), list);
  if (results.length) input.setAttribute('aria-activedescendant', `result-${index}`);
  else input.removeAttribute('aria-activedescendant');
}

function search(): void {
  const matches = Array.isArray(entries) ? rank(entries, input.value) : [];
  total = matches.length;
  results = matches.slice(0, MAX_RESULTS);
  list.hidden = !results.length;
  input.ariaExpanded = String(!list.hidden);
  status.textContent = statusText();
  select(0);
  list.scrollTop = 0;
}

async function open(): Promise<void> {
  if (!dialog.open) dialog.showModal();
  input.select();
  if (entries && entries !== 'failed') return;
  entries = 'loading';
  search();
  entries = await fetch(siteUrl('search.json'))
    .then((response): Promise<Entry[]> => response.json())
    .catch(() => 'failed' as const);
  search();
}

function onInputKey(event: KeyboardEvent): void {
  const step = STEPS[event.key];
  if (event.isComposing || (!step && event.key !== 'Enter')) return;
  event.preventDefault();
  if (!results.length) return;
  if (step) select((selected + step + results.length) % results.length);
  const chosen = find('[aria-selected=true]', HTMLElement, list);
  if (step) chosen.scrollIntoView({ block: 'nearest' });
  else chosen.click();
}

function isShortcut(event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey) return event.key === 'k';
  // The path's start is the field itself, even inside the chat's shadow root.
  const [target] = event.composedPath();
  return event.key === '/' && !(target instanceof Element && target.matches(':read-write, select'));
}

export function enableSearch(): void {
  find('.open-search', HTMLElement).addEventListener('click', open);
  input.addEventListener('input', search);
  input.addEventListener('keydown', onInputKey);
  // The dialog has no padding, so only a click on its backdrop has it as the target.
  dialog.addEventListener('click', ({ target }) => target === dialog && dialog.close());
  addEventListener('keydown', (event) => {
    if (!isShortcut(event)) return;
    event.preventDefault();
    open();
  });
}
