// The front page's chat, and the looks that can be tried on it.
import { html, render } from 'lit';
import '../../components/chat.ts';
import { answerInPage } from '../chat-in-page.ts';
import { find } from '../shell/find.ts';
import { cssOf, PRESETS, type Look } from '../theme-css.ts';

const SUGGESTIONS = ['Plan a hike for the weekend', 'Find me a holiday', 'Compare the database plans'];
const GREETING = '### Hello, I am Scout\n\nI answer from a script here. Try a tool call with an approval, or a form.';
const TOOLS = { get_local_time: () => new Date().toLocaleTimeString() };

const sheet = new CSSStyleSheet();
document.adoptedStyleSheets = [sheet];

function show(look: Look): void {
  sheet.replaceSync(look === PRESETS.Default ? '' : cssOf(look, '.assistant'));
  const presets = Object.entries(PRESETS).map(
    ([name, preset]) => html`<button aria-pressed=${preset === look} @click=${() => show(preset)}>${name}</button>`,
  );
  render(
    html`<div class="switch" role="group" aria-label="Look">${presets}</div>
      <outkit-chat
        assistant-name="Scout"
        avatar="🧭"
        .greeting=${GREETING}
        .suggestions=${SUGGESTIONS}
        .tools=${TOOLS}
        .request=${answerInPage}
      ></outkit-chat>`,
    find('.assistant', HTMLElement),
  );
}

show(PRESETS.Default);
