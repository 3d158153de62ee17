// The script of `dist/cdn/sandbox.html`. The host frames that page on another origin, and the page frames the app.
//
// A static file can set no header, so the page puts the app's policy on itself, and the app's `srcdoc` frame inherits it.
// That frame gets no `allow-same-origin`. So its origin is its own alone, and it can read neither this page nor another app.
import { asRecord, asText } from '../../src/data/as-type.js';
import { policyOf } from '../../src/mcp/host/policy.js';
import { assistApp } from './assist-app.js';

const SANDBOX_METHODS = 'ui/notifications/sandbox-';

const methodOf = (message: unknown): string => asText(asRecord(message).method);

/** The frame of the one app that this page will ever hold, and the origin of the host that sent it. */
let running: { frame: HTMLIFrameElement; hostOrigin: string } | undefined;

function frameApp(params: unknown): HTMLIFrameElement {
  const { html, csp, permissions } = asRecord(params);
  const policy = document.createElement('meta');
  policy.httpEquiv = 'Content-Security-Policy';
  policy.content = policyOf(csp);
  document.head.append(policy);

  const frame = document.createElement('iframe');
  frame.title = document.title;
  frame.setAttribute('sandbox', 'allow-scripts allow-forms');
  if (asRecord(permissions).clipboardWrite) frame.allow = 'clipboard-write *';
  frame.srcdoc = `${asText(html)}<script>(${assistApp})()</script>`;
  document.body.append(frame);
  return frame;
}

function onHostMessage({ data, origin }: MessageEvent<unknown>): void {
  const method = methodOf(data);
  if (method === `${SANDBOX_METHODS}resource-ready`) {
    // A page on `file://` has no origin that a message could be addressed to.
    running ??= { frame: frameApp(asRecord(data).params), hostOrigin: origin === 'null' ? '*' : origin };
  } else if (!method.startsWith(SANDBOX_METHODS)) {
    running?.frame.contentWindow?.postMessage(data, '*');
  }
}

function onMessage(event: MessageEvent<unknown>): void {
  if (event.source === parent) return onHostMessage(event);
  if (!running || event.source !== running.frame.contentWindow) return;
  if (!methodOf(event.data).startsWith(SANDBOX_METHODS)) parent.postMessage(event.data, running.hostOrigin);
}

if (parent === window) {
  document.body.textContent = 'This is the sandbox for MCP Apps. Give its URL to <outkit-mcp-app> as "sandbox".';
} else {
  addEventListener('message', onMessage);
  parent.postMessage({ jsonrpc: '2.0', method: `${SANDBOX_METHODS}proxy-ready`, params: {} }, '*');
}
