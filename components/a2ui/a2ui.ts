import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { outcomeOf } from '../../src/a2ui/action.js';
import { copyOf } from '../../src/a2ui/data-model.js';
import { Entries } from '../../src/a2ui/entries.js';
import { provideSurfaceMarkdown } from '../../src/a2ui/markdown.js';
import type { SurfaceNode } from '../../src/a2ui/node.js';
import { a2uiBlock, a2uiExtras, type A2uiProps } from '../../src/blocks/definitions/a2ui.js';
import type { Props } from '../../src/core/types.js';
import { excerpt } from '../../src/core/values.js';
import { asText } from '../../src/data/as-type.js';
import { BlockElement } from '../base/block-element.js';
import { cssVariables } from '../base/dom/css-variables.js';
import { emit } from '../base/events.js';
import { ARROW_UP, icon } from '../base/icons.js';
import { imageAccess } from '../base/image-policy.js';
import { noticeStyles } from '../base/notice.styles.js';
import type { ReferenceScope } from '../base/reference-scope.js';
import { linkTo } from '../base/url-policy.js';
import { markdownStyles } from '../prose/markdown.styles.js';
import { contentStyles } from './content.styles.js';
import { fieldStyles } from './fields.styles.js';
import { layoutStyles } from './layout.styles.js';
import { mediaStyles } from './media.styles.js';
import { Surface } from './surface.js';

const HEX_COLOUR = /^#[\da-f]{6}$/i;

/** By answer and surface. Text that grows above a surface can move it to another element, and its entries go with it. */
const entriesByAnswer = new WeakMap<ReferenceScope, Map<string, Entries>>();

/**
 * One A2UI surface, drawn from the messages of version 0.9.
 *
 * @csspart frame - Each card.
 * @csspart prose - Each text.
 * @csspart button - Each button.
 * @csspart item - Each tab.
 * @csspart image - Each picture.
 * @csspart placeholder - What stands in for a picture, a video or a sound until the reader asks for it.
 * @csspart notice - What was wrong with the agent's messages.
 * @fires outkit-interaction - `action`, with `{ version, action }`.
 */
export class OutkitA2ui extends BlockElement<A2uiProps> {
  static override styles = [
    BlockElement.styles,
    markdownStyles,
    noticeStyles,
    layoutStyles,
    contentStyles,
    fieldStyles,
    mediaStyles,
  ];

  /** The messages of one surface, in order. Assigning a longer list costs only the new messages. */
  @property({ type: Array, hasChanged: () => true }) messages: readonly unknown[] = [];

  /** Another value starts afresh, without what the reader has entered. @internal */
  @property({ attribute: false }) surfaceId = '';

  /** The surface shows in an earlier answer, so this only points there. @internal */
  @property({ attribute: false }) showsEarlier = false;

  /** A later answer has changed the surface, so a deleted one leaves a line. @internal */
  @property({ attribute: false }) changedLater = false;

  protected readonly definition = a2uiBlock;
  private surface?: Surface;
  private actionProblem = '';

  constructor() {
    super();
    provideSurfaceMarkdown();
  }

  /** A copy of the surface's data, with what the reader has entered. */
  get dataModel(): unknown {
    return copyOf(this.surface?.state.data.get([]));
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { normal } = this;
    if (!normal || normal.showsEarlier || changed.has('surfaceId')) this.surface = undefined;
    if (!normal || normal.showsEarlier) return;
    this.surface ??= this.createSurface();
    this.surface.state.read(normal.messages);
    this.surface.refresh(this.shadowRoot);
  }

  protected renderBlock({ changedLater }: A2uiProps): TemplateResult {
    const { surface } = this;
    if (!surface) return html`<div class="surface aside">${ARROW_UP}${this.say('surfaceUpdated')}</div>`;
    const { status, theme } = surface.state;
    const isRemoved = status === 'deleted';
    const problems = this.problemsOf(surface);
    const colour = HEX_COLOUR.exec(asText(theme.primaryColor))?.[0];
    return html`<div
      class="surface ${this.streaming ? 'streaming' : ''} ${colour ? 'themed' : ''}"
      ?hidden=${isRemoved && !changedLater && !problems.length}
      ${cssVariables({ '--_primary': colour ?? '' })}
    >
      ${this.renderByline(theme)}
      ${isRemoved ? html`<div class="aside" ?hidden=${!changedLater}>${this.say('surfaceRemoved')}</div>` : surface.element}
      ${problems.map((problem) => html`<div class="notice" part="notice">${icon('warning')}<span role="status">${problem}</span></div>`)}
    </div>`;
  }

  private renderByline(theme: Props): TemplateResult | typeof nothing {
    const name = asText(theme.agentDisplayName);
    const url = asText(theme.iconUrl);
    if (!name) return nothing;
    const mayLoad = imageAccess(url, this.context.imageHosts).kind === 'allowed';
    return html`<div class="aside byline">
      ${mayLoad ? html`<img alt="" referrerpolicy="no-referrer" src=${url} />` : nothing}<span dir="auto">${name}</span>
    </div>`;
  }

  private problemsOf({ tree, state }: Surface): string[] {
    const lacksRoot = this.ending === 'whole' && state.components.size > 0 && tree.root.isAwaited;
    const rootProblem = lacksRoot ? 'The surface has no component with the id "root".' : '';
    return [...tree.problems, rootProblem, this.actionProblem].filter(Boolean);
  }

  private createSurface(): Surface {
    return new Surface(this.findEntries(), {
      getEnvironment: () => this.environment,
      enter: (node, value) => this.enter(node, value),
      act: (node, action) => this.act(node, action),
      mayLoad: (url) =>
        emit(this, 'outkit-interaction', { component: 'image', action: 'load', blockIndex: -1, data: { url } }),
    });
  }

  private findEntries(): Entries {
    const { references, inputs } = this.context;
    if (!this.outerContext || !this.surfaceId) return new Entries();
    const ofAnswer = entriesByAnswer.get(references) ?? new Map<string, Entries>();
    const entries = ofAnswer.get(this.surfaceId) ?? new Entries(inputs?.get(this));
    entriesByAnswer.set(references, ofAnswer.set(this.surfaceId, entries));
    return entries;
  }

  private enter(node: SurfaceNode, value: unknown): void {
    this.surface?.tree.enter(node, value);
    this.surface?.refresh(this.shadowRoot);
    this.requestUpdate();
  }

  private act(node: SurfaceNode, action: Props): void {
    const { surface } = this;
    const outcome = surface && outcomeOf(surface.tree, node, action, this.context.strings);
    this.actionProblem = outcome?.type === 'fault' ? outcome.problem : '';
    this.requestUpdate();
    if (outcome?.type === 'openUrl') this.open(outcome.url);
    if (!surface || outcome?.type !== 'event') return;
    const { message: data, metadata } = outcome.content;
    a2uiExtras.replies.set(data, outcome.reply);
    const detail = { component: a2uiBlock.name, action: 'action', blockIndex: -1, data };
    const wasTaken = emit(this, 'outkit-interaction', metadata ? { ...detail, metadata } : detail);
    surface.state.markSent();
    const kept = surface.state.entries.toKept();
    if (wasTaken && kept.length) this.context.inputs?.set(this, kept);
  }

  /** Always in another tab, so that the reader keeps the surface and what is in it. */
  private open(url: string): void {
    if (url && linkTo(url)) window.open(url, '_blank', 'noopener,noreferrer');
    else this.actionProblem = `The address ${excerpt(url)} cannot be opened.`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-a2ui': OutkitA2ui;
  }
}
