/**
 * Runs inside an app's own page, after its markup, and does what the host cannot do from outside. No guard rests on it.
 * It is put there as source text, so it must use nothing from outside its own body.
 */
export function assistApp(): void {
  document.currentScript?.remove();
  const host = parent;
  const tell = (method: string, params: object): void => host.postMessage({ jsonrpc: '2.0', method, params }, '*');

  // A frame that leaves the page dies before a message from the host could reach it, so the request is made up here.
  const teardown = { jsonrpc: '2.0', id: 'pagehide', method: 'ui/resource-teardown', params: {} };
  let isTornDown = false;
  addEventListener('message', ({ source, data }) => {
    if (source === host && data?.method === teardown.method) isTornDown = true;
  });
  addEventListener('pagehide', ({ persisted }) => {
    if (!persisted && !isTornDown) dispatchEvent(new MessageEvent('message', { source: host, data: teardown }));
  });

  // A key that is pressed in a frame never reaches the page around it.
  addEventListener('keydown', ({ key, defaultPrevented, isComposing }) => {
    if (key === 'Escape' && !defaultPrevented && !isComposing) tell('ui/request-display-mode', { mode: 'inline' });
  });

  // The policy blocks a plain link, even one to a place in the app, and the browser then shows an error in the app's place.
  addEventListener('click', (event) => {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    const href = link?.getAttribute('href');
    if (href == null || link?.protocol === 'javascript:' || event.defaultPrevented) return;
    event.preventDefault();
    if (href.startsWith('#')) location.hash = href;
    else tell('ui/open-link', { url: href });
  });

  // The same goes for a form that is really sent.
  addEventListener('submit', (event) => {
    const form = event.target instanceof Element ? event.target : undefined;
    const method = event.submitter?.getAttribute('formmethod') ?? form?.getAttribute('method');
    if (method?.toLowerCase() !== 'dialog') event.preventDefault();
  });
}
