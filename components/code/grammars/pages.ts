// HTML, and the languages that are HTML with more in it.
import { css, sCSS } from '@codemirror/legacy-modes/mode/css';
import { typescript } from '@codemirror/legacy-modes/mode/javascript';
import { html as markup } from '@codemirror/legacy-modes/mode/xml';
import { embed, type Region } from './embed.js';
import type { Grammar } from './grammar.js';
import { CAPITALISED_TYPE, grammarOf, HASH_COMMENT, LITERALS, SLASH_COMMENTS, words } from './rules.js';

/** What stands between the tags of the element `name`. */
const contentOf = (name: string, grammar: Grammar): Region => ({
  opens: new RegExp(`(?<=<${name}\\b[^<>]*>)(?<!/>)(?!</${name})`, 'gi'),
  closes: new RegExp(`(?=</${name})`, 'gi'),
  grammar,
});

const SCRIPT = contentOf('script', typescript);

export const html = embed(markup, [SCRIPT, contentOf('style', css)]);

const COMPONENT = [SCRIPT, contentOf('style', sCSS)];

export const vue = embed(markup, [...COMPONENT, { opens: /\{\{/g, closes: /\}\}/g, grammar: typescript }]);

export const svelte = embed(markup, [
  ...COMPONENT,
  { opens: /\{(?:[#:/@]\w+)?/g, closes: /\}(?![^{<>]*\})/g, grammar: typescript },
  // Astro's front matter.
  { opens: /^---$/g, closes: /^---$/g, grammar: typescript },
]);

const templateCode = grammarOf(
  words(
    'keyword',
    'if elif else endif for endfor in block endblock extends include set macro endmacro with not and or',
  ),
  ...LITERALS,
);

/** Jinja, and the templates that look like it. */
export const template = embed(html, [{ opens: /\{[{%]/g, closes: /[%}]\}/g, grammar: templateCode }]);

export const embeddedScript = embed(html, [{ opens: /<%[=-]?/g, closes: /%>/g, grammar: typescript }]);

const phpCode = grammarOf(
  [/#\[.*/, 'meta'],
  HASH_COMMENT,
  ...SLASH_COMMENTS,
  [/\$\w+/, 'attribute'],
  words(
    'keyword',
    'abstract and array as break case catch class clone const continue declare default do echo else elseif endforeach ' +
      'endif endwhile enum exit extends final finally fn for foreach function global if implements include ' +
      'include_once instanceof interface match namespace new or parent print private protected public readonly ' +
      'require require_once return self static switch throw trait try use while yield',
  ),
  words('type', 'bool float int mixed string void'),
  ...LITERALS,
  CAPITALISED_TYPE,
);

/** Models often leave out `<?php`, so the code counts as PHP until a line starts with a tag. */
export const php = embed(html, [{ opens: /<\?(?:php|=)?/g, closes: /\?>/g, grammar: phpCode }], {
  closes: /\?>|^(?=\s*<[a-z!?])/gi,
  grammar: phpCode,
});
