import { css, html, type TemplateResult } from 'lit';
import type { Panel } from '../../src/blocks/definitions/panels.js';
import type { Ending } from '../../src/markdown/nodes.js';
import { blockList } from './block-list.js';
import { blockListStyles } from './block-list.styles.js';
import type { BlockContext } from '../base/context.js';
import type { Fill } from '../prose/list-element.js';
import { markdownStyles } from '../prose/markdown.styles.js';

/** The inside of a tab or of an accordion's section. */
export function renderPanel(
  { content, blocks }: Panel,
  fill: Fill,
  ending: Ending,
  context: BlockContext,
): TemplateResult {
  return html`<div class="prose" part="prose" ${fill(content)}></div>
    <div class="blocks" ${blockList(blocks, ending, context)}></div>`;
}

export const panelStyles = css`
  ${markdownStyles}
  ${blockListStyles}
  .prose {
    font-size: 0.9375em;
  }
  .prose:not(:empty) + .blocks:not(:empty) {
    margin-top: var(--_gap);
  }
`;
