import { html, render } from 'lit';
import '../components/chat.ts';
import type { OutkitChat } from '../components/chat.ts';
import { currentTheme, header } from './shell.ts';

const SUGGESTIONS = [
  'Plan a hike for the weekend',
  'How did the quarter go?',
  'Find me a holiday',
  'What time is it here?',
];
const TOOLS = { get_local_time: () => new Date().toLocaleTimeString() };

const model = (await (await fetch('/api/chat/model')).json()) as string | null;
let isPopup = false;

function redraw(): void {
  const chat = (): OutkitChat => document.querySelector('outkit-chat')!;
  const show = (asPopup: boolean): void => {
    isPopup = asPopup;
    redraw();
  };
  const page = html`${header('Chat', redraw)}
    <div class="intro chat-intro">
      <div>
        <h1>An assistant in one tag</h1>
        <p>
          ${model ? `You are talking to ${model}.` : html`No model is configured, so a script answers. To use a real one, set <code>OUTKIT_BASE_URL</code> and <code>OUTKIT_MODEL</code>.`}
        </p>
      </div>
      <div class="switch" role="group" aria-label="Mode">
        <button aria-pressed=${!isPopup} @click=${() => show(false)}>Inline</button>
        <button aria-pressed=${isPopup} @click=${() => show(true)}>Popup</button>
      </div>
      <button @click=${() => chat().clear()}>New chat</button>
    </div>
    <main>
      <outkit-chat
        storage-key="outkit-demo"
        format=${model ? 'openai' : 'ai-sdk'}
        mode=${isPopup ? 'popup' : 'inline'}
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
