// Replays a recorded stream into two panes: as the text that the model wrote, and through the renderer.
import { OutkitRenderer } from '../../components/index.ts';
import { createStream } from '../../src/stream/index.ts';
import { pace } from '../pace.ts';
import { find } from '../shell/find.ts';

const EVENTS_PER_SECOND = 26;
/** Between two events of SSE. */
const AFTER_BLANK_LINE = /(?<=\n\n)/;

const stage = find('.replay', HTMLElement);
const renderer = find('outkit-renderer', OutkitRenderer, stage);
const rawText = find('.raw-text', HTMLElement, stage);
const wire = find('.wire', HTMLElement, stage);
const playButton = find('.play', HTMLElement, stage);
const choices = [...stage.querySelectorAll<HTMLElement>('[data-recording]')];
const views = [...stage.querySelectorAll<HTMLElement>('[data-view]')];

/** The replay in progress. Another one in its place ends it. */
let current: { isHurried: boolean } | undefined;

function press(chosen: HTMLElement, group: HTMLElement[]): void {
  for (const button of group) button.ariaPressed = String(button === chosen);
}

function showProgress(isPlaying: boolean): void {
  stage.classList.toggle('playing', isPlaying);
  find('span', HTMLElement, playButton).textContent = isPlaying ? 'Skip' : 'Replay';
}

async function load(path: string): Promise<string | undefined> {
  const response = await fetch(path).catch(() => undefined);
  return response?.ok ? response.text() : undefined;
}

async function play({ dataset }: HTMLElement, { isHurried = false } = {}): Promise<void> {
  const replay = { isHurried };
  current = replay;
  for (const slot of stage.querySelectorAll<HTMLElement>('[data-shows]')) {
    slot.textContent = dataset[slot.dataset.shows ?? ''] ?? '';
  }
  const body = await load(dataset.recording ?? '');
  if (current !== replay) return;
  if (!body) {
    rawText.textContent = 'The sample did not load. Press Replay to try again.';
    current = undefined;
    showProgress(false);
    return;
  }

  const plain = createStream();
  renderer.reset();
  wire.textContent = '';
  showProgress(true);
  let sent = 0;
  for await (const paced of pace(body.split(AFTER_BLANK_LINE), EVENTS_PER_SECOND)) {
    if (current !== replay || sent === body.length) break;
    const chunk = replay.isHurried ? body.slice(sent) : paced;
    sent += chunk.length;
    renderer.feedSSE(chunk);
    plain.feedSSE(chunk);
    rawText.textContent = plain.text;
    wire.append(chunk);
    for (const pane of [rawText, wire]) pane.scrollTop = pane.scrollHeight;
  }
  if (current !== replay) return;
  renderer.feedDone();
  current = undefined;
  showProgress(false);
}

export function startReplay(): void {
  const isHurried = matchMedia('(prefers-reduced-motion: reduce)').matches;
  const chosen = (): HTMLElement => find('[data-recording][aria-pressed=true]', HTMLElement, stage);
  for (const choice of choices) {
    choice.addEventListener('click', () => {
      press(choice, choices);
      play(choice, { isHurried });
    });
  }
  for (const view of views) {
    view.addEventListener('click', () => {
      press(view, views);
      wire.hidden = view.dataset.view !== 'wire';
      rawText.hidden = !wire.hidden;
    });
  }
  playButton.addEventListener('click', () => {
    if (current) current.isHurried = true;
    else play(chosen());
  });
  play(chosen(), { isHurried });
}
