// Browsers select and copy badly across shadow roots, so the kit does both itself. The code for that loads at the
// first sign that a reader may copy something: a selection, or the Control or Command key.
type Clipboard = typeof import('./clipboard.js');

let clipboard: Clipboard | undefined;
let loading: Promise<Clipboard | undefined> | undefined;

/** If the code cannot load, the browser's own copy stands. */
async function load(): Promise<Clipboard | undefined> {
  loading ??= import('./clipboard.js').catch(() => undefined);
  clipboard = await loading;
  return clipboard;
}

/** An event can be cancelled only while it is being dispatched, so the work waits only when it has to. */
function withClipboard(work: (loaded: Clipboard) => void): void {
  if (clipboard) work(clipboard);
  else void load().then((loaded) => loaded && work(loaded));
}

/** Whether the event is still the browser's to handle, and is not about a text box. */
const isUnclaimed = (event: Event): boolean => {
  const [target] = event.composedPath();
  return !event.defaultPrevented && !(target instanceof Element && target.matches(':read-write, [readonly]'));
};

function onKey(event: KeyboardEvent): void {
  if ((event.ctrlKey || event.metaKey) && isUnclaimed(event)) withClipboard((loaded) => loaded.selectAll(event));
}

function onCopy(event: ClipboardEvent): void {
  if (isUnclaimed(event)) withClipboard((loaded) => loaded.copySelection(event));
}

/** Listens on the window, so that the page's own listeners come first and can cancel. A second call adds nothing. */
export function listenForCopy(): void {
  addEventListener('keydown', onKey);
  addEventListener('copy', onCopy);
  document.addEventListener('selectionchange', load, { once: true });
}
