// Runs in the browser: the official host of MCP Apps around one frame. It keeps all that the app sends.
import { AppBridge, PostMessageTransport } from '@modelcontextprotocol/ext-apps/app-bridge';

export const sent = [];
export const state = { refuses: false };

/** Resolves when the app at `/app` has shaken hands. `state.bridge` then speaks to it. */
export async function start({ sandbox, allow, capabilities, hostContext }) {
  const frame = Object.assign(document.createElement('iframe'), { title: 'App', sandbox, allow });
  frame.style = 'display: block; width: 100%; height: 0; border: 0';
  document.body.append(frame);
  addEventListener('message', ({ data }) => sent.push(data));

  const bridge = new AppBridge(null, { name: 'test', version: '1' }, capabilities, { hostContext });
  const verdict = async () => (state.refuses ? { isError: true } : {});
  Object.assign(bridge, { onmessage: verdict, onopenlink: verdict, ondownloadfile: verdict });
  bridge.onsizechange = ({ height }) => (frame.style.height = `${height}px`);
  const initialized = new Promise((resolve) => (bridge.oninitialized = resolve));
  await bridge.connect(new PostMessageTransport(frame.contentWindow, frame.contentWindow));
  state.bridge = bridge;
  frame.src = '/app';
  await initialized;
}
