// The script of the page that `outkit-elements/mcp` serves: an MCP App that draws one tool call.
import './controls.js';
import '../define/alert.js';
import '../define/renderer.js';
import type { Props } from '../../src/core/values.js';
import { CallView, textOf } from './call-view.js';
import { hideDeadControls } from './controls.js';
import { HeightReporter } from './height.js';
import { takeLook } from './host-look.js';
import { Host } from './host.js';
import { Notice } from './notice.js';
import { ReaderActions } from './reader-actions.js';

const renderer = document.createElement('outkit-renderer');
const notice = new Notice(document.createElement('outkit-alert'));
const view = new CallView(renderer);
const height = new HeightReporter((pixels) => host.reportHeight(pixels));
const context: Props = {};

function takeContext(changes: Props): void {
  Object.assign(context, changes);
  takeLook(context);
  height.takeLimit(context);
  const theme = context.theme === 'light' || context.theme === 'dark' ? context.theme : 'system';
  renderer.theme = theme;
  notice.alert.theme = theme;
}

/** The model is told to call again after an error, and the same content would then stand in the conversation twice. */
function takeResult(result: Props): void {
  if (!result.isError) return view.showResult(result);
  view.clear();
  notice.showError(textOf(result));
}

function takeCancellation(): void {
  view.stop();
  notice.showCancellation();
}

function thenMeasure(handler: (params: Props) => void): (params: Props) => Promise<void> {
  return async (params) => {
    handler(params);
    await Promise.all([renderer.flush(), notice.alert.flush()]);
    height.measure();
  };
}

const host: Host = new Host({
  'ui/notifications/tool-input-partial': thenMeasure((params) => view.showPartialInput(params.arguments)),
  'ui/notifications/tool-input': thenMeasure((params) => view.showInput(params.arguments)),
  'ui/notifications/tool-result': thenMeasure(takeResult),
  'ui/notifications/tool-cancelled': thenMeasure(takeCancellation),
  'ui/notifications/host-context-changed': thenMeasure(takeContext),
  'ui/resource-teardown': () => ({}),
  ping: () => ({}),
});

async function start(): Promise<void> {
  await host.connect(document.documentElement.dataset.version ?? '', (hostContext) => {
    takeContext(hostContext);
    hideDeadControls(host.capabilities);
    renderer.loading = true;
    // A remote image opens as a link, so its button names the site and promises no loading.
    renderer.strings = { loadImage: '{host}' };
    document.querySelector('main')?.append(renderer, notice.alert);
  });
  new ReaderActions(host, notice).listen();
  await renderer.flush();
  height.start();
}

start().catch(reportError);
