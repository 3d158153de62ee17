// A button with `data-copy` copies the file that the attribute names, or else the sample that the button stands in.
import { find } from './find.ts';

const NOTICE_MS = 2000;

async function textFor(button: HTMLElement): Promise<string> {
  if (!button.dataset.copy) return button.closest('.sample')?.querySelector('pre')?.textContent ?? '';
  const response = await fetch(button.dataset.copy);
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}.`);
  return response.text();
}

async function copy(button: HTMLElement): Promise<void> {
  // Safari allows a write only during the click, so the clipboard gets a promise of the text.
  const text = textFor(button).then((words) => new Blob([words], { type: 'text/plain' }));
  await navigator.clipboard.write([new ClipboardItem({ 'text/plain': text })]);
}

export function enableCopying(): void {
  for (const button of document.querySelectorAll<HTMLElement>('[data-copy]')) {
    const label = find('span', HTMLElement, button);
    const words = label.textContent;
    let timer: number | undefined;
    const show = (text: string | null, isCopied = false): void => {
      label.textContent = text;
      button.classList.toggle('copied', isCopied);
    };
    button.addEventListener('click', async () => {
      label.ariaLive = 'polite';
      await copy(button).then(
        () => show('Copied', true),
        () => show('Could not copy'),
      );
      clearTimeout(timer);
      timer = window.setTimeout(() => show(words), NOTICE_MS);
    });
  }
}
