import { css, html, type TemplateResult } from 'lit';
import type { Panel } from '../../src/catalog/blocks/panels.js';
import type { Ending } from '../../src/markdown/nodes.js';
import { blockList } from './blocks/block-list.js';
import { blockListStyles } from './blocks/block-list.styles.js';
import type { BlockContext } from './context.js';
import type { Fill } from './list-element.js';
import { markdownStyles } from './markdown/markdown.styles.js';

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
