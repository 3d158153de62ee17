// The box of things that can be done to one conversation.
import { html, type TemplateResult } from 'lit';
import { isA2uiPart } from '../../src/message/parts.js';
import { threadToJson, threadToMarkdown } from '../../src/threads/export.js';
import type { Threads } from '../../src/threads/threads.js';
import { download } from '../base/dom/download.js';
import { drawIcon, icon } from '../base/icons.js';
import type { ResolvedStrings } from '../base/strings.js';
import { ICONS } from '../base/controls.js';

const BIN = drawIcon('M4.5 7h15M9.5 7V4.5h5V7M6.5 7l.8 12.5h9.4L17.5 7M10 11v5M14 11v5');
const GAP_PX = 4;
const MAX_NAME_LENGTH = 80;

export interface MenuActions {
  rename(): void;
  save(form: 'markdown' | 'json'): void;
  remove(): void;
}

function fileNameOf(title: string): string {
  const words = title.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['conversation'];
  return Array.from(words.join('-')).slice(0, MAX_NAME_LENGTH).join('');
}

export async function exportThread(
  threads: Threads,
  id: string,
  { form, strings }: { form: 'markdown' | 'json'; strings: ResolvedStrings },
): Promise<void> {
  const thread = await threads.read(id);
  if (!thread) return;
  const name = fileNameOf(thread.title);
  if (form === 'json') return download(threadToJson(thread), { name: `${name}.json`, type: 'application/json' });
  if (thread.messages.some(({ parts }) => parts.some(isA2uiPart)))
    (await import('../../src/a2ui/markdown.js')).provideSurfaceMarkdown();
  const text = threadToMarkdown(thread, { user: strings.you, assistant: strings.chat });
  download(text, { name: `${name}.md`, type: 'text/markdown' });
}

export function renderMenu(strings: ResolvedStrings, actions: MenuActions): TemplateResult {
  return html`<div class="menu" popover="manual">
    <button @click=${() => actions.rename()}>${ICONS.edit}${strings.rename}</button>
    <button @click=${() => actions.save('markdown')}>${icon('download')}${strings.exportMarkdown}</button>
    <button @click=${() => actions.save('json')}>${icon('download')}${strings.exportJson}</button>
    <button class="danger" @click=${() => actions.remove()}>${BIN}${strings.delete}</button>
  </div>`;
}

/** Shows `menu` in the top layer, under the end of `row` or else above it. */
export function showMenu(menu: HTMLElement, row: Element): void {
  menu.showPopover();
  const { top, bottom, left, right } = row.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = menu;
  const fitsBelow = bottom + GAP_PX + height <= innerHeight;
  menu.style.top = `${Math.max(0, fitsBelow ? bottom + GAP_PX : top - GAP_PX - height)}px`;
  menu.style.left = `${Math.max(0, row.matches(':dir(rtl)') ? left : right - width)}px`;
  menu.querySelector('button')?.focus({ preventScroll: true });
}
