import { css, html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { keyed } from 'lit/directives/keyed.js';
import type { ToolProps, ToolState } from '../../src/blocks/definitions/tool.js';
import { asText } from '../../src/data/as-type.js';
import { sketches } from '../base/dom/sketches-directive.js';
import { NestedElement } from '../base/nested-element.js';
import { BLOCK_PARTS } from '../base/parts.js';
import { toolTitleOf } from '../tool/tool-title.js';
import { AppFinder, type FoundApp } from './app-finder.js';

/** An app cannot be trusted to say these, so the call shows above it. */
const NEEDS_THE_CALL: ToolState[] = ['approval-requested', 'output-error', 'output-denied', 'cancelled'];

const isDenied = ({ state, approved }: ToolProps): boolean => state === 'output-denied' || approved === false;
const lacksApproval = (call: ToolProps): boolean => call.state === 'approval-requested' || isDenied(call);

/** Stands in the place of every tool call where `mcp` is set, and shows the tool's app if it has one. @internal */
export class OutkitMcpCall extends NestedElement {
  static override uses = ['outkit-tool', 'outkit-mcp-app'];
  static override styles = [
    NestedElement.styles,
    css`
      .call + outkit-mcp-app {
        margin-top: calc(var(--_gap) / 2);
      }
    `,
  ];

  @property({ attribute: false }) call!: ToolProps;
  /** The answer is still arriving. */
  @property({ attribute: false }) streaming = false;

  @state() private hasFailed = false;

  private readonly finder = new AppFinder(this);
  /** The id of the call whose app has been shown. An app that began on partial input stays while the reader decides. */
  private startedFor?: string;
  private app?: FoundApp;

  private readonly onStatus = (hasFailed: boolean): void => {
    this.hasFailed = hasFailed;
  };

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { call } = this;
    const mayRun = !lacksApproval(call) || this.startedFor === call.id;
    this.app = mayRun ? this.finder.appOf(call, this.context) : undefined;
    if (this.app) this.startedFor = call.id;
  }

  protected override render(): TemplateResult {
    const { app, call } = this;
    const showsCall = !app || this.hasFailed || NEEDS_THE_CALL.includes(call.state) || isDenied(call);
    return html`${showsCall ? this.renderCall() : nothing}${app ? keyed(call.id, this.renderApp(app)) : nothing}`;
  }

  private renderCall(): TemplateResult {
    const { call, streaming, context } = this;
    const tool = {
      tag: 'outkit-tool',
      attributes: { nested: '', exportparts: BLOCK_PARTS },
      properties: { ...call, streaming, outerContext: context },
    };
    return html`<div class="call" ${sketches([tool])}></div>`;
  }

  private renderApp({ uri, tool }: FoundApp): TemplateResult {
    const { call, context } = this;
    const { mcp } = context;
    const cancelled = call.state === 'cancelled' || isDenied(call);
    // Input that was cut off, or that has not been approved, is nothing for an app to act on.
    const isPartial = call.state === 'input-streaming' || cancelled || lacksApproval(call);
    return html`<outkit-mcp-app
      nested
      exportparts=${BLOCK_PARTS}
      .outerContext=${context}
      .client=${mcp?.client}
      .sandbox=${mcp?.sandbox ?? ''}
      .maxHeight=${mcp?.maxHeight}
      .uri=${uri}
      .label=${toolTitleOf({ name: call.name, title: call.title || asText(tool?.title) }, context.strings)}
      .toolInfo=${{ id: call.id, tool }}
      .input=${call.input}
      .streaming=${isPartial}
      .result=${this.resultOf(call)}
      .cancelled=${cancelled}
      .onStatus=${this.onStatus}
    ></outkit-mcp-app>`;
  }

  /** An app expects one result, so it is not given one that a later will replace. */
  private resultOf({ state, output, preliminary, error }: ToolProps): unknown {
    if (state === 'output-error') return { isError: true, content: [{ type: 'text', text: error ?? '' }] };
    if (state !== 'output-available' || (preliminary && this.streaming)) return undefined;
    return output ?? { content: [] };
  }
}
