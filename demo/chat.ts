import { html, render } from 'lit';
import '../components/chat.ts';
import type { OutkitEventMap } from '../components/index.ts';
import { answerInPage } from './chat-in-page.ts';
import { app } from './controls.ts';
import { HAS_SERVER } from './has-server.ts';

const SUGGESTIONS = [
  'Plan a hike for the weekend',
  'How did the quarter go?',
  'Find me a holiday',
  'What time is it here?',
];
const TOOLS = { get_local_time: () => new Date().toLocaleTimeString() };
const STRINGS = { 'tool:get_local_time': 'Look at the clock' };
const GREETING = '## Hello, I am Scout\n\nI plan **trips** and read **sales figures**. What shall we start with?';
const ACTIONS = [
  { name: 'quote', label: 'Ask about this answer', icon: 'M9 7L4.5 11.5 9 16M4.5 11.5H14a5.5 5.5 0 0 1 5.5 5.5v1' },
];
const QUOTED_WORDS = 8;

const SCRIPT_NOTE = html`A script answers here, and not a model. To talk to a real one, set
  <code>OUTKIT_BASE_URL</code> and <code>OUTKIT_MODEL</code>, and run <code>npm start</code>.`;

type Mode = 'inline' | 'popup';

const model: string | null = HAS_SERVER ? await (await fetch('/api/chat/model')).json() : null;
let mode: Mode = 'inline';

function setMode(chosen: Mode): void {
  mode = chosen;
  redraw();
}

/** Starts the next question with the first words of an answer. */
function quote({ detail }: OutkitEventMap['outkit-action']): void {
  const chat = document.querySelector('outkit-chat');
  if (!chat) return;
  const text = detail.message.parts.find(({ type }) => type === 'text')?.text ?? '';
  const words = String(text).match(/[^\s#*_`]+/g) ?? [];
  chat.draft = `About “${words.slice(0, QUOTED_WORDS).join(' ')}…”: `;
  chat.focus();
}

function redraw(): void {
  const isPopup = mode === 'popup';
  const page = html`<div class="switch modes" role="group" aria-label="Mode">
      <button aria-pressed=${!isPopup} @click=${() => setMode('inline')}>Inline</button>
      <button aria-pressed=${isPopup} @click=${() => setMode('popup')}>Popup</button>
    </div>
    <outkit-chat
      threads
      storage-key="outkit-demo"
      assistant-name="Scout"
      avatar="🧭"
      format=${model ? 'openai' : 'ai-sdk'}
      mode=${mode}
      ?resume=${HAS_SERVER && !model}
      .open=${isPopup}
      .request=${HAS_SERVER ? undefined : answerInPage}
      .suggestions=${SUGGESTIONS}
      .tools=${TOOLS}
      .strings=${STRINGS}
      .greeting=${GREETING}
      .actions=${ACTIONS}
      @outkit-action=${quote}
      ><span slot="launcher">Ask Scout</span></outkit-chat
    >
    <p class="chat-note">${model ? `You are talking to ${model}.` : SCRIPT_NOTE}</p>`;
  render(page, app);
}

redraw();
