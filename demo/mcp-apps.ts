/// <reference types="vite/client" />
import { html, render } from 'lit';
import '../components/chat.ts';
import type { OutkitChat } from '../components/chat.ts';
import type { OutkitEventMap } from '../components/index.ts';
import { app } from './controls.ts';
import { answer } from './mcp/agent.ts';
import { client } from './mcp/client.ts';

const SUGGESTIONS = ['Find me a seat to Bled', 'Compare this week’s fares'];
const GREETING =
  '## Two apps, one standard\n\nThe seats are **somebody else’s app** in our chat. The fares are **our blocks** as an app, which other assistants can show too.';

/** One machine under two names is two origins. */
const TWINS: Record<string, string | undefined> = { localhost: '127.0.0.1', '127.0.0.1': 'localhost' };

function sandboxUrl(): string | undefined {
  const twin = TWINS[location.hostname];
  if (!twin) return import.meta.env.VITE_SANDBOX_URL;
  return Object.assign(new URL('sandbox.html', location.href), { hostname: twin }).href;
}

const sandbox = sandboxUrl();
const mcp = sandbox ? { client, sandbox } : undefined;

const NO_SANDBOX = html`<p class="no-sandbox" role="note">
  An app must run on another origin than its page, and this copy of the site has only one. So the calls below show
  without their apps. Run <code>npm start</code> to see them, or build the site with <code>VITE_SANDBOX_URL</code> set
  to a copy of <code>sandbox.html</code> elsewhere.
</p>`;

let lastRequest = '';

const request: OutkitChat['request'] = (body) => {
  // With the chat's default format, the body is the AI SDK's.
  const { messages } = body as { messages: { parts: { text?: string }[] }[] };
  return answer(messages.at(-1)?.parts.at(-1)?.text ?? '');
};

function note({ detail: { component, action, data } }: OutkitEventMap['outkit-interaction']): void {
  if (component !== 'mcp-app') return;
  lastRequest = `${action} ${data.name ?? data.url ?? data.text ?? ''}`;
  redraw();
}

function redraw(): void {
  const page = html`${mcp ? '' : NO_SANDBOX}
    <outkit-chat
      accept=""
      .mcp=${mcp}
      .request=${request}
      .greeting=${GREETING}
      .suggestions=${SUGGESTIONS}
      @outkit-interaction=${note}
    ></outkit-chat>
    <p class="chat-note">
      A script answers here, and not a model. The page sees each request of an app, and can veto it.
      ${lastRequest ? html`The last was <code>${lastRequest}</code>` : ''}
    </p>`;
  render(page, app);
}

redraw();
