import '../renderer/define.js';
import { register } from '../base/register.js';
import { OutkitChat } from './chat.js';
import { OutkitComposer } from './composer.js';
import { OutkitMessage } from './message.js';

register('outkit-composer', OutkitComposer);
register('outkit-message', OutkitMessage);
register('outkit-chat', OutkitChat);

export { OutkitChat };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-chat': OutkitChat;
  }
}
