import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import type { OutkitError } from '../../src/core/errors.js';
import type { Props } from '../../src/core/types.js';
import type { McpClient } from '../../src/mcp/host/client.js';
import { iconButton, ICONS } from '../base/controls.js';
import { cssVariables } from '../base/dom/css-variables.js';
import { sketches } from '../base/dom/sketches-directive.js';
import { emit } from '../base/events.js';
import { NestedElement } from '../base/nested-element.js';
import { errorNotice } from '../base/notice.js';
import { noticeStyles } from '../base/notice.styles.js';
import { skeletonSketch } from '../base/skeleton.js';
import { skeletonStyles } from '../base/skeleton.styles.js';
import { AppController, type Duties } from './app-controller.js';
import type { AppFrame } from './app-frame.js';
import type { ToolInfo } from './app-session.js';
import { mcpAppStyles } from './mcp-app.styles.js';

const DEFAULT_MAX_HEIGHT = 2000;

/**
 * Runs an MCP App in a sandbox on another origin, and tells it of one tool call.
 *
 * @csspart frame - The box around the app.
 * @csspart skeleton - The placeholder until the app has started.
 * @csspart notice - The message that says why the app cannot be shown.
 * @csspart button - The buttons that try again and that close the full screen.
 * @fires outkit-interaction - The app asks for `message`, `call-tool`, `read-resource`, `open-link`, `download` or `update-context`. Cancelling the event refuses that.
 * @fires outkit-error - The app cannot be shown, with `{ error }`.
 */
export class OutkitMcpApp extends NestedElement {
  static override styles = [NestedElement.styles, skeletonStyles, noticeStyles, mcpAppStyles];

  /** An MCP client: `listTools`, `readResource` and `callTool`, as the official SDK's `Client` has them. */
  @property({ attribute: false }) client?: McpClient;

  /** The app's `ui://` address. Changing or clearing it tears the app down. */
  @property() uri = '';

  /** The URL of the kit's `dist/cdn/sandbox.html` on another origin than the page's. */
  @property() sandbox: string | URL = '';

  /** The call's arguments. */
  @property({ type: Object }) input?: unknown;

  /** The call's result. */
  @property({ type: Object }) result?: unknown;

  /** More of `input` is to come, so the app gets it as partial input. */
  @property({ type: Boolean }) streaming = false;

  /** The call has ended without a result. */
  @property({ type: Boolean }) cancelled = false;

  /** The app's name, for screen readers and on the full screen. */
  @property() label = '';

  /** The most pixels that the app may be high; 2000 by default. Past that it scrolls. */
  @property({ type: Number, attribute: 'max-height' }) maxHeight?: number;

  /** Set where the app stands for a call in an answer. @internal */
  toolInfo?: ToolInfo;

  /** Told after each render whether the app has failed. @internal */
  onStatus?: (hasFailed: boolean) => void;

  @state() private isFullScreen = false;

  private readonly app = new AppController(this, () => this.duties);

  /** Why the app cannot be shown, if it cannot. */
  get error(): OutkitError | undefined {
    return this.app.error;
  }

  private get name(): string {
    return this.label || this.say('app');
  }

  private get heightLimit(): number {
    return Number(this.maxHeight) > 0 ? Number(this.maxHeight) : DEFAULT_MAX_HEIGHT;
  }

  private get box(): HTMLElement | null {
    return this.renderRoot.querySelector('.frame');
  }

  private get duties(): Duties {
    const { uri } = this;
    return {
      inputs: this.context.inputs,
      // Frameworks write `null` for what has not come yet.
      getCall: () => ({
        input: this.input ?? undefined,
        result: this.result ?? undefined,
        streaming: this.streaming,
        cancelled: this.cancelled,
      }),
      getToolInfo: () => this.toolInfo,
      getSurroundings: () => ({
        displayMode: this.isFullScreen ? 'fullscreen' : 'inline',
        maxHeight: this.heightLimit,
        locale: this.context.strings.locale,
      }),
      setDisplayMode: (mode) => {
        this.isFullScreen = mode === 'fullscreen';
      },
      interact: (action, data) => this.interact(action, { app: uri, callId: this.toolInfo?.id, ...data }),
    };
  }

  /** Resolves when the app has its frame, or has failed to get one. The app itself starts after that. */
  override async flush(): Promise<void> {
    await super.flush();
    await this.app.starting;
    await super.flush();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    document.addEventListener('focusin', this.onFocus);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    document.removeEventListener('focusin', this.onFocus);
    this.isFullScreen = false;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.app.follow({ client: this.client ?? undefined, uri: this.uri ?? '', sandbox: String(this.sandbox ?? '') });
    if (!this.app.isReady) this.isFullScreen = false;
  }

  protected override render(): TemplateResult {
    const { frame, error, isReady, height } = this.app;
    const { strings } = this.context;
    const waits = !!this.uri && !isReady && !error;
    const classes = ['place', isReady ? 'ready' : '', height ? 'sized' : '', error ? 'failed-app' : ''];
    const sizes = { '--_height': `${Math.min(height ?? 0, this.heightLimit)}px`, '--_limit': `${this.heightLimit}px` };
    return html`<div class=${classes.join(' ')} aria-busy=${waits} ${cssVariables(sizes)}>
        ${frame ? this.renderFrame(frame) : nothing}
        ${waits ? html`<div class="waiting" ${sketches([skeletonSketch('', strings.loading)])}></div>` : nothing}
      </div>
      ${error ? this.renderError(error) : nothing}`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const { frame, error } = this.app;
    if (frame) frame.element.title = this.name;
    if (changed.has('isFullScreen')) this.placeBox();
    if (['isFullScreen', 'theme', 'maxHeight'].some((name) => changed.has(name))) frame?.session?.lookAround()?.();
    frame?.session?.sendCall();
    this.onStatus?.(!!error);
  }

  private renderFrame({ element, resource }: AppFrame): TemplateResult {
    const { isFullScreen } = this;
    return html`<div
      class="frame ${resource.prefersBorder ? '' : 'borderless'}"
      part="frame"
      popover=${isFullScreen ? 'manual' : nothing}
      role=${isFullScreen ? 'dialog' : nothing}
      aria-label=${isFullScreen ? this.name : nothing}
      @keydown=${this.onKey}
    >
      ${isFullScreen ? this.renderBar() : nothing}${element}
    </div>`;
  }

  private renderBar(): TemplateResult {
    return html`<div class="bar">
      <span class="bar-title" dir="auto">${this.name}</span>
      ${iconButton(ICONS.close, this.say('closeFullScreen'), () => this.leaveFullScreen())}
    </div>`;
  }

  private renderError({ message, retryable }: OutkitError): TemplateResult {
    const notice = { kind: 'app', message: this.say('appFailed', { message }) };
    return errorNotice(notice, this.context.strings, retryable ? () => this.app.restart() : undefined);
  }

  /** A popover reaches the top layer where it stands. The kit's dialog would move the frame, which loads it again. */
  private placeBox(): void {
    if (this.isFullScreen && this.isConnected) this.box?.showPopover();
  }

  private leaveFullScreen(): void {
    // The button is about to go, and the focus would be lost with it.
    this.app.frame?.element.focus();
    this.isFullScreen = false;
  }

  /** Escape does nothing else, such as close a popup around the app. */
  private onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !this.isFullScreen) return;
    event.stopPropagation();
    this.leaveFullScreen();
  }

  /** The focus must not move about behind the app, so tabbing out of it ends the full screen. */
  private readonly onFocus = (event: Event): void => {
    if (this.isFullScreen && !event.composedPath().includes(this)) this.isFullScreen = false;
  };

  private interact(action: string, data: Props): boolean {
    return emit(this, 'outkit-interaction', { component: 'mcp-app', action, blockIndex: -1, data });
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-mcp-app': OutkitMcpApp;
  }
}
