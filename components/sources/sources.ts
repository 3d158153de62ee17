import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { state } from 'lit/decorators/state.js';
import { sourcesBlock, type Source, type SourcesProps } from '../../src/blocks/definitions/sources.js';
import { BlockElement } from '../base/block-element.js';
import { headingRole } from '../base/heading-role.js';
import type { Reference } from '../base/reference-scope.js';
import { linkTo, parseUrl, siteOf } from '../base/url-policy.js';
import { sourcesStyles } from './sources.styles.js';

const SHOWN_AT_FIRST = 6;

/**
 * The numbered sources of an answer. In a renderer, `[1]` in the text cites the first.
 *
 * @csspart title - The heading.
 * @csspart item - Each source.
 * @csspart button - The button that shows all of a long list.
 * @fires outkit-interaction - `select`, with `{ index, title, url }`. Cancelling it keeps the link from opening.
 */
export class OutkitSources extends BlockElement<SourcesProps> {
  static override styles = [BlockElement.styles, sourcesStyles];

  /** Each is `{ title, url, snippet }`, or an address. */
  @property({ type: Array }) items: readonly (Partial<Source> | string)[] = [];

  /** Makes it a list of references under these words, which shows every source in full. */
  @property() heading?: string;

  /** Makes `heading` a heading of this level. */
  @property({ type: Number }) level?: number;

  @state() private showsAll = false;

  protected readonly definition = sourcesBlock;

  /** Defines `[1]`, `[2]` and so on, in the text of the same answer, as citations of these sources. */
  protected override updated(): void {
    const items = this.normal?.items ?? [];
    const citations = new Map<string, Reference>();
    items.forEach(({ url, title, snippet }, index) => citations.set(String(index + 1), { href: url, title, snippet }));
    this.environment.define(this.renderRoot.firstElementChild ?? this, citations);
  }

  protected renderBlock({ items, heading, level }: SourcesProps): TemplateResult {
    const { showsAll } = this;
    const toggle = html`<button part="button" aria-expanded=${showsAll} @click=${this.toggleAll}>
      ${this.say(showsAll ? 'showFewer' : 'showAll', { count: items.length })}
    </button>`;
    return html`<div class="surface ${heading ? 'references' : ''}" dir=${heading ? 'auto' : nothing}>
      <div class="heading">
        <span id="title" part="title" role=${headingRole(level)} aria-level=${level ?? nothing}
          >${heading ?? this.say('sources')}</span
        >${!heading && items.length > SHOWN_AT_FIRST ? toggle : nothing}
      </div>
      <ol aria-labelledby="title">
        ${items.map((source, index) => this.renderSource(source, index, { isInFull: !!heading }))}
      </ol>
    </div>`;
  }

  private toggleAll(): void {
    this.showsAll = !this.showsAll;
  }

  private renderSource({ title, url }: Source, index: number, { isInFull }: { isInFull: boolean }): TemplateResult {
    const link = url ? linkTo(url) : undefined;
    const host = siteOf(url);
    const path = parseUrl(url)?.pathname.slice(1) ?? '';
    const brief = title ? host : path;
    const select = (event: Event): void => {
      if (link && !this.interact('select', { index, title, url })) event.preventDefault();
    };
    return html`<li ?hidden=${index >= SHOWN_AT_FIRST && !this.showsAll && !isInFull}>
      <a
        part="item"
        href=${link?.href ?? nothing}
        target=${link?.target ?? nothing}
        rel=${link?.rel ?? nothing}
        title=${isInFull ? url || nothing : title || url}
        @click=${select}
      >
        <span class="number">${index + 1}</span>
        <span class="name" dir="auto">${title || host || url}</span>
        <small>${isInFull ? url : brief}</small>
      </a>
    </li>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'outkit-sources': OutkitSources;
  }
}
