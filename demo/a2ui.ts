import { html, render } from 'lit';
import '../components/chat.ts';
import type { OutkitEventMap } from '../components/index.ts';
import { ferryAgent } from './a2ui-agent.ts';
import { app } from './controls.ts';

function draw(sent: string): void {
  render(
    html`<outkit-chat .request=${ferryAgent} @outkit-interaction=${showAction}></outkit-chat>
      <p class="chat-note">A script answers here, and not a model. <code>${sent}</code></p>`,
    app,
  );
}

function showAction({ detail }: OutkitEventMap['outkit-interaction']): void {
  if (detail.component === 'a2ui') draw(JSON.stringify(detail.data, undefined, 1));
}

draw('');
void app.querySelector('outkit-chat')?.send('Get me on the ferry to Texel tomorrow');
