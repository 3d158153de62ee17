import { html, render } from 'lit';
import '../components/chat.ts';
import type { OutkitEventMap } from '../components/index.ts';
import { currentTheme, header } from './shell.ts';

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

const SCRIPT_NOTE = html`No model is configured, so a script answers. To use a real one, set
  <code>OUTKIT_BASE_URL</code> and <code>OUTKIT_MODEL</code>.`;

type Mode = 'inline' | 'popup';

const modelResponse = await fetch('/api/chat/model');
const model: string | null = await modelResponse.json();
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
  const page = html`${header('Chat', redraw)}
    <div class="intro chat-intro">
      <div>
        <h1>An assistant in one tag</h1>
        <p>${model ? `You are talking to ${model}.` : SCRIPT_NOTE}</p>
      </div>
      <div class="switch" role="group" aria-label="Mode">
        <button aria-pressed=${!isPopup} @click=${() => setMode('inline')}>Inline</button>
        <button aria-pressed=${isPopup} @click=${() => setMode('popup')}>Popup</button>
      </div>
    </div>
    <main>
      <outkit-chat
        threads
        storage-key="outkit-demo"
        assistant-name="Scout"
        avatar="🧭"
        format=${model ? 'openai' : 'ai-sdk'}
        mode=${mode}
        ?resume=${!model}
        .open=${isPopup}
        .theme=${currentTheme()}
        .suggestions=${SUGGESTIONS}
        .tools=${TOOLS}
        .strings=${STRINGS}
        .greeting=${GREETING}
        .actions=${ACTIONS}
        @outkit-action=${quote}
        ><span slot="launcher">Ask Scout</span></outkit-chat
      >
    </main>`;
  render(page, document.body);
}

redraw();
