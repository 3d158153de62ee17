import { html, render } from 'lit';
import '../components/chat.ts';
import { currentTheme, header } from './shell.ts';

const SUGGESTIONS = [
  'Plan a hike for the weekend',
  'How did the quarter go?',
  'Find me a holiday',
  'What time is it here?',
];
const TOOLS = { get_local_time: () => new Date().toLocaleTimeString() };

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
      <button @click=${() => document.querySelector('outkit-chat')?.clear()}>New chat</button>
    </div>
    <main>
      <outkit-chat
        storage-key="outkit-demo"
        format=${model ? 'openai' : 'ai-sdk'}
        mode=${mode}
        ?resume=${!model}
        .open=${isPopup}
        .theme=${currentTheme()}
        .suggestions=${SUGGESTIONS}
        .tools=${TOOLS}
      ></outkit-chat>
    </main>`;
  render(page, document.body);
}

redraw();
