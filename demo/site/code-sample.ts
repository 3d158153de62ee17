// A sample of code, coloured by the kit's own highlighter when the page is written.
import type { Sketch } from '../../components/base/dom/patch.ts';
import { loadHighlighter } from '../../components/code/highlighter.ts';
import { html, type Html } from './html.ts';
import { icon } from './icons.ts';

const LANGUAGE_NAMES: Record<string, string> = {
  css: 'CSS',
  html: 'HTML',
  js: 'JavaScript',
  json: 'JSON',
  jsx: 'JSX',
  py: 'Python',
  sh: 'Terminal',
  sql: 'SQL',
  ts: 'TypeScript',
  tsx: 'TSX',
};

function tokenHtml(token: Sketch): Html {
  if (typeof token === 'string') return html`${token}`;
  return html`<span class="${String(token.attributes?.class)}">${token.children?.map(tokenHtml)}</span>`;
}

async function coloured(code: string, language: string): Promise<Html> {
  const highlighter = (await loadHighlighter(language))?.();
  if (!highlighter) return html`${code}`;
  return html`${code.split('\n').map((line, index) => [index > 0 && '\n', highlighter.wholeLine(line).map(tokenHtml)])}`;
}

/**
 * `info` is what follows a fence's opening: the language, and perhaps `title="name"`. A block's JSON may end it with
 * `live`, and the page's script then puts the block and an editor in the sample's place.
 */
export async function codeSample(code: string, info = ''): Promise<Html> {
  const [language = ''] = info.split(/\s/);
  const title = /title="([^"]+)"/.exec(info)?.[1];
  const label = title ?? LANGUAGE_NAMES[language] ?? (language || 'text').replace(/^./, (first) => first.toUpperCase());
  return html`<div class="sample ${info.endsWith(' live') && 'live'}">
    <div class="sample-bar">
      <span>${label}</span>
      <button class="copy needs-script" data-copy>${icon('copy')}${icon('check')}<span>Copy</span></button>
    </div>
    <pre tabindex="0"><code>${await coloured(code, language)}</code></pre>
  </div>`;
}
