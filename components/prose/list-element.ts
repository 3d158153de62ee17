import { nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Ending } from '../../src/markdown/nodes.js';
import { BlockElement } from '../base/block-element.js';
import { markdown } from './directive.js';

/** Fills the element it stands on with one of an item's texts. */
export type Fill = (text: string, form?: 'label') => unknown;

/** A block whose content is a list of items, of which only the last can be unfinished. */
export abstract class ListElement<Normal extends { items: object[] }> extends BlockElement<Normal> {
  /** Renders an item again only when it, or what `dependsOn` gives for it, has changed. */
  protected renderItems(
    renderItem: (item: Normal['items'][number], fill: Fill, index: number, ending: Ending) => unknown,
    dependsOn: (index: number) => unknown = () => nothing,
  ): unknown[] {
    const { environment, normal } = this;
    if (!normal) return [];
    const { items } = normal;
    return items.map((item, index) => {
      const ending = this.endingAt(index, items.length);
      const fill: Fill = (text, form) => markdown(text, environment, ending, form);
      return guard([item, ending, environment, dependsOn(index)], () => renderItem(item, fill, index, ending));
    });
  }
}
