import './renderer.js';
import { register } from '../base/load-element.js';
import { OutkitChat } from '../chat/chat.js';
import { OutkitComposer } from '../chat/composer.js';
import { OutkitMessage } from '../chat/message.js';

register('outkit-composer', OutkitComposer);
register('outkit-message', OutkitMessage);
register('outkit-chat', OutkitChat);

export { OutkitChat };
