// The peers, bundled for the page. Each gives a function that takes the next chunk.
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Streamdown } from 'streamdown';
import * as smd from 'streaming-markdown';

export const PEERS = {
  'streaming-markdown'(root) {
    const parser = smd.parser(smd.default_renderer(root));
    return (chunk) => smd.parser_write(parser, chunk);
  },
  streamdown(root) {
    const app = createRoot(root);
    let text = '';
    return (chunk) => flushSync(() => app.render(createElement(Streamdown, null, (text += chunk))));
  },
};
