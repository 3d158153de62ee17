export const THEMES = ['auto', 'light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** A page with one centred column. `body` is lines of HTML; the title is text. */
export function pageOf(title: string, body: readonly string[], theme: Theme = 'auto'): string {
  return `<!doctype html>
<html>
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${escapeHtml(title)}</title>
    <link rel="icon" href="data:," />
    <style>
      html {
        color-scheme: ${theme === 'auto' ? 'light dark' : theme};
        background: light-dark(#ffffff, #0d1422);
      }
      body {
        max-width: 52rem;
        margin: 0 auto;
      }
      body:has(outkit-chat[threads]) {
        max-width: none;
      }
      outkit-chat {
        height: 100dvh;
      }
    </style>
  </head>
  <body>
    ${body.join('\n    ')}
  </body>
</html>
`;
}

/** By their names. A value is an encoded URL, a word, or JSON that holds no apostrophe. */
export type Attributes = Record<string, string>;

export function attributesOf(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value.includes('"') ? `${name}='${value}'` : `${name}="${value}"`))
    .join(' ');
}

/** A page that is all chat, by default for a backend made by `createCompletionsHandler` at `/api/chat`. */
export function chatPageOf(
  title: string,
  scriptUrl: string,
  attributes: Attributes = { api: '/api/chat', format: 'openai' },
): string {
  return pageOf(title, [
    `<main><outkit-chat ${attributesOf(attributes)}></outkit-chat></main>`,
    `<script src="${scriptUrl}"></script>`,
  ]);
}
