// Hands React and the binding to the tests of the binding, which render their own components.
import { createElement, StrictMode, useEffect, version } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { AIRenderer, useBlockStream } from 'outkit-elements/react';
import { Plans } from '../src/Plans';

const container = document.getElementById('root');
const strict = (component, props) => createElement(StrictMode, null, createElement(component, props));
let root;

/** Records each committed value of the hook in `commits`, and the latest in `hook`. */
function Streamed({ options, onMount }) {
  const hook = useBlockStream(options);
  useEffect(() => {
    window.hook = hook;
    if (window.commits.at(-1) !== hook) window.commits.push(hook);
  });
  useEffect(() => void onMount?.(hook), []);
  return createElement(AIRenderer, { blocks: hook.blocks, design: hook.design, streaming: hook.isStreaming });
}

Object.assign(window, {
  version,
  AIRenderer,
  Plans,
  Streamed,
  commits: [],
  nextFrame: () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))),
  render: (component, props) => flushSync(() => (root ??= createRoot(container)).render(strict(component, props))),
  hydrate(html, component, props) {
    container.innerHTML = html;
    root = hydrateRoot(container, strict(component, props));
  },
  unmount: () => root.unmount(),
});
