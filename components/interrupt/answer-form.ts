// The form in which an interrupt is answered.
import { html, nothing, type TemplateResult } from 'lit';
import { tryParse } from '../../src/core/values.js';
import { renderField, valueOf } from '../form/fields.js';
import { answerOf, type SchemaField } from './schema-fields.js';

/** A control's name becomes a property of its form. So controls are named by their place, never by a server. */
const idAt = (index: number): string => `field-${index}`;

const controlsAt = (form: HTMLFormElement, index: number): HTMLInputElement[] => [
  ...form.querySelectorAll<HTMLInputElement>(`[name="${idAt(index)}"]`),
];

export function renderFields(fields: readonly SchemaField[]): TemplateResult[] {
  return fields.map((field, index) => {
    const id = idAt(index);
    const isWide = ['textarea', 'checkbox', 'radio'].includes(field.type);
    return html`<div class="entry ${isWide ? 'wide' : ''}">
      ${renderField(field, id)}${field.hint ? html`<small id="${id}-hint">${field.hint}</small>` : nothing}
    </div>`;
  });
}

/** Gives the controls what the schema asks beyond the form block's fields, and checks what HTML cannot. */
export function syncControls(
  form: HTMLFormElement,
  fields: readonly SchemaField[],
  words: { invalidJson: string; chooseOne: string },
): void {
  fields.forEach(({ attributes, hint, encoding, required, type }, index) => {
    const controls = controlsAt(form, index);
    const [first] = controls;
    if (!first) return;
    for (const [name, value] of Object.entries({ ...attributes, 'aria-describedby': hint && `${idAt(index)}-hint` })) {
      if (value && first.getAttribute(name) !== String(value)) first.setAttribute(name, String(value));
    }
    if (encoding === 'json') {
      first.setCustomValidity(first.value && tryParse(first.value) === undefined ? words.invalidJson : '');
    } else if (type === 'checkbox' && required) {
      first.setCustomValidity(controls.some(({ checked }) => checked) ? '' : words.chooseOne);
    }
  });
}

export function readAnswer(form: HTMLFormElement, fields: readonly SchemaField[]): unknown {
  const data = new FormData(form);
  const entered = fields.map((field, index) => valueOf(field, data.getAll(idAt(index))));
  return answerOf(fields, entered);
}
