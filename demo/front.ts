import { startReplay } from './front/replay.ts';
import { asksForPlayground } from './playground/link.ts';

/** Links to the playground may name the site's root. */
function forwardToPlayground(): void {
  if (asksForPlayground(location)) location.replace(`playground.html${location.search}${location.hash}`);
}

addEventListener('hashchange', forwardToPlayground);
forwardToPlayground();
if (!asksForPlayground(location)) {
  startReplay();
  // These stand further down, so the first screen does not wait for their code.
  import('./front/assistant.ts');
  import('./front/showcase.ts');
}
