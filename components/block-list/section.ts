import { css, html, nothing, type TemplateResult } from 'lit';
import type { ContentBlock } from '../../src/core/types.js';
import type { Ending } from '../../src/markdown/nodes.js';
import type { BlockContext } from '../base/context.js';
import { blockList } from './block-list.js';
import { blockListStyles } from './block-list.styles.js';

/** The blocks that a step or an event holds, if it holds any. */
export function renderSectionBlocks(
  blocks: readonly ContentBlock[] | undefined,
  ending: Ending,
  context: BlockContext,
): TemplateResult | typeof nothing {
  return blocks?.length ? html`<div class="blocks" ${blockList(blocks, ending, context)}></div>` : nothing;
}

/** For an item of a rail that has the class `section`, because it stands for a whole section of an answer. */
export const sectionStyles = css`
  ${blockListStyles}
  .blocks {
    /* The renderer draws its cursor under the whole block, so the text inside draws none. */
    --_cursor-display: none;
    margin-top: 0.4em;
  }
  /* A section's title needs more room above it than the first item of a list. */
  :host([follows]) .rail:has(> .section:first-child) {
    padding-top: 0.5em;
  }
  .rail > .section:not(:last-child) {
    padding-bottom: 1.5em;
  }
  .section .head {
    font-size: 1.0625em;
    line-height: 1.5;
  }
  .section .head > * {
    display: inline;
    font-size: 1em;
    line-height: inherit;
  }
  .section .head > :first-child:not(:empty) {
    margin-inline-end: 0.25em;
  }
`;
