import { register } from '../base/register.js';
import { OutkitForm } from './form.js';

register('outkit-form', OutkitForm);

export { OutkitForm };

declare global {
  interface HTMLElementTagNameMap {
    'outkit-form': OutkitForm;
  }
}
