/** A page that a script draws. The site gives it the header, its heading and its description. */
export interface Demo {
  path: string;
  /** Its name in the navigation. */
  name: string;
  heading: string;
  description: string;
  /** It draws into `app`, from `controls.ts`. This path and those of the styles start at this folder. */
  script: string;
  styles?: string[];
}

/** In the order of the navigation. The manual's pages are listed in docs/README.md, and each block gets one by itself. */
export const DEMOS: Demo[] = [
  {
    path: 'gallery.html',
    name: 'Blocks',
    heading: 'Every block',
    description: 'An answer is made of these. Open one to edit its JSON, to stream it and to look up its props.',
    script: 'gallery.ts',
    styles: ['styles/gallery.css'],
  },
  {
    path: 'playground.html',
    name: 'Playground',
    heading: 'Playground',
    description: 'Stream an answer in any protocol, break it on purpose, or paste what your own backend sends.',
    script: 'playground.ts',
    styles: ['styles/playground.css'],
  },
  {
    path: 'chat.html',
    name: 'Chat',
    heading: 'An assistant in one tag',
    description: 'Conversations, tools, approvals and attachments, in the page or as a popup.',
    script: 'chat.ts',
    styles: ['styles/chat.css'],
  },
  {
    path: 'a2ui.html',
    name: 'A2UI',
    heading: 'An agent draws the form',
    description: 'This card arrives as A2UI messages. Book a seat, and the next answer changes it where it stands.',
    script: 'a2ui.ts',
    styles: ['styles/chat.css'],
  },
  {
    path: 'mcp-apps.html',
    name: 'MCP Apps',
    heading: 'MCP Apps, both ways',
    description: 'Show other people’s apps in your chat, and your blocks in other people’s assistants.',
    script: 'mcp-apps.ts',
    styles: ['styles/chat.css', 'styles/mcp-apps.css'],
  },
  {
    path: 'theme.html',
    name: 'Theme',
    heading: 'Make it yours',
    description: 'Choose a look, try it in light and dark, and copy the CSS into your page.',
    script: 'theme-editor.ts',
    styles: ['styles/theme-editor.css'],
  },
];
