// The peers, bundled for the page. Each gives `write`, which takes the next chunk, and `end`.
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Streamdown } from 'streamdown';
import * as smd from 'streaming-markdown';

export const PEERS = {
  'streaming-markdown'(root) {
    const parser = smd.parser(smd.default_renderer(root));
    return { write: (chunk) => smd.parser_write(parser, chunk), end: () => smd.parser_end(parser) };
  },
  streamdown(root) {
    const app = createRoot(root);
    let text = '';
    const write = (chunk) => flushSync(() => app.render(createElement(Streamdown, null, (text += chunk))));
    // It shows each version of the text as it would the last, so an end changes nothing.
    return { write, end: () => undefined };
  },
};
