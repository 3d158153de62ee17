// Text, icons and buttons.
import { html, nothing, svg, type TemplateResult } from 'lit';
import { inWords, wordsIn } from '../../src/a2ui/bubble.js';
import type { ContentOf } from '../../src/a2ui/catalog.js';
import { withoutHeadingMark } from '../../src/a2ui/markdown.js';
import { asRecord, asText } from '../../src/data/as-type.js';
import { markdown } from '../prose/directive.js';
import { FILLS, isIconName, STROKES, UNKNOWN_ICON } from './icons.js';
import type { Place } from './place.js';

/** Any other single line is a label, so that a lone "1." or "-" stays what it is. */
const HAS_BLOCKS = /\n|^(#{1,6}|[>*-]) +\S/;

export function renderText({ text, variant }: ContentOf<'Text'>, { host }: Place): TemplateResult {
  const level = Number(variant.slice(1));
  const source = level ? withoutHeadingMark(text) : text;
  const hasBlocks = HAS_BLOCKS.test(source) && (!level || source.includes('\n'));
  const words = markdown(source, host.getEnvironment(), 'whole', hasBlocks ? 'blocks' : 'label');
  const isHeading = !!level && !!source.trim() && !hasBlocks;
  return html`<div
    class="text ${variant} ${hasBlocks ? 'prose' : ''}"
    part="prose"
    dir="auto"
    role=${isHeading ? 'heading' : nothing}
    aria-level=${isHeading ? level : nothing}
    ${words}
  ></div>`;
}

export function renderIcon({ name, svgPath }: ContentOf<'Icon'>, { shown: { label } }: Place): TemplateResult {
  // Models also write the names as `arrow_back`.
  const known = name.replace(/[_-](\w)/g, (_, letter: string) => letter.toUpperCase());
  const [stroke, fill] = isIconName(known) ? [STROKES[known], FILLS[known]] : [svgPath ? '' : UNKNOWN_ICON, svgPath];
  return html`<svg
    class="icon ${known.startsWith('arrow') || known === 'send' ? 'directional' : ''}"
    viewBox="0 0 24 24"
    role=${label ? 'img' : nothing}
    aria-label=${label || nothing}
    aria-hidden=${label ? nothing : 'true'}
  >
    ${stroke ? svg`<path d=${stroke} />` : nothing}${fill ? svg`<path class="fill" d=${fill} />` : nothing}
  </svg>`;
}

export function renderButton({ variant, action, failedCheck }: ContentOf<'Button'>, place: Place): TemplateResult {
  const { node, shown, host, id } = place;
  const name = asText(asRecord(action.event).name ?? asRecord(action.functionCall).call);
  // A button that shows only an icon is named after its action.
  const label = shown.label || (wordsIn(node) ? '' : inWords(name || node.id));
  const press = (): void => {
    host.act(node, action);
    // A2UI has no way to close a dialog, which would cover the agent's answer.
    if (action.event) place.element.closest('dialog')?.close();
  };
  return html`<button
      type="button"
      class="button ${variant}"
      part="button"
      aria-label=${label || nothing}
      title=${shown.description || label || nothing}
      aria-describedby=${failedCheck ? `${id}-hint` : nothing}
      aria-haspopup=${node.parent?.shown?.content.type === 'Modal' && node.parent.children[0] === node ? 'dialog' : nothing}
      ?disabled=${failedCheck !== undefined}
      @click=${press}
    >
      ${place.child(0)}
    </button>
    ${failedCheck ? html`<div class="hint" id="${id}-hint" dir="auto">${failedCheck}</div>` : nothing}`;
}
