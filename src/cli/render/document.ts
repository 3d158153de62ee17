import { hasTrait } from '../../blocks/registry.js';
import { toMarkdown } from '../../blocks/index.js';
import type { ContentBlock } from '../../core/types.js';
import { createBlock } from '../../core/wire.js';
import { plainText } from '../../markdown/inline/parser.js';
import { escapeHtml, pageOf, type Theme } from '../base/page.js';
import type { SavedAnswer } from './read-answer.js';

const SHOW_ANSWER =
  "Object.assign(document.querySelector('outkit-renderer'), JSON.parse(document.getElementById('answer').textContent));";

/**
 * Inside a script, `</script` and `<!--` change where the HTML parser ends it. In the kit's code they occur
 * only in strings and regular expressions, where `\x3C` means the same as `<`.
 */
const inlineScript = (code: string): string => code.replace(/<(?=\/script|!--)/gi, '\\x3C');

/** A file has no server to send an approval to, so the call shows as requested, without the buttons. */
function withoutApproval(block: ContentBlock): ContentBlock {
  if (block.type !== 'component' || !hasTrait(block.component, 'fromProtocolOnly')) return block;
  const asks = block.props.state === 'approval-requested';
  return asks ? { ...block, props: { ...block.props, state: 'input-available' } } : block;
}

function titleOf({ blocks }: SavedAnswer): string {
  const prose = toMarkdown(blocks.filter(({ component }) => hasTrait(component, 'isProse')));
  return plainText(/^#{1,6} +(.+)/m.exec(prose)?.[1] ?? '') || 'Answer';
}

/** One HTML file that needs no other. The answer travels in it as JSON, never as markup. */
export function documentOf(answer: SavedAnswer, kit: string, theme: Theme, title = titleOf(answer)): string {
  const { design, fault } = answer;
  const notice = fault ? [createBlock('alert', { variant: 'error', title: 'Incomplete answer', message: fault })] : [];
  const blocks = [...answer.blocks.map(withoutApproval), ...notice];
  const data = JSON.stringify({ blocks, design }).replaceAll('<', '\\u003c');
  const body = [
    `<main><outkit-renderer theme="${theme}"></outkit-renderer></main>`,
    `<noscript><pre>${escapeHtml(toMarkdown(answer.blocks))}</pre></noscript>`,
    `<script type="application/json" id="answer">${data}</script>`,
    `<script>${inlineScript(kit)}</script>`,
    `<script>${SHOW_ANSWER}</script>`,
  ];
  return pageOf(title, body, theme);
}
