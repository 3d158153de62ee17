// Hands React and the binding to the tests of the binding, which render their own components.
import { createElement, lazy, StrictMode, useEffect, version } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { AIRenderer, Chat, useBlockIsStreaming, useBlockStream } from 'outkit-elements/react';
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

/** Counts in `mountedCount` how many of it are mounted. */
function Forecast({ city }) {
  useEffect(() => {
    window.mountedCount++;
    return () => window.mountedCount--;
  }, []);
  const end = useBlockIsStreaming() ? '…' : '.';
  return createElement('label', null, createElement('input', { type: 'checkbox' }), city + end);
}

Object.assign(window, {
  version,
  lazy,
  AIRenderer,
  Chat,
  Forecast,
  mountedCount: 0,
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
