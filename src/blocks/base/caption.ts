// A title and a description belong in a block's `meta`, but models often write them among a table's or chart's props.
import type { Props } from '../../core/types.js';
import { isRecord } from '../../core/values.js';
import { pick } from './coerce.js';
import { bold, paragraphs } from './markdown-form.js';

export interface Caption {
  title?: string;
  description?: string;
}

/** The value at the first of `paths` that has one. A path is names parted by dots, as in `options.plugins.title`. */
export function pickPath(props: Props, ...paths: string[]): unknown {
  const step = (value: unknown, name: string): unknown =>
    typeof value === 'object' && value ? Reflect.get(value, name) : undefined;
  return paths.map((path) => path.split('.').reduce(step, props)).find((value) => value != null && value !== '');
}

/** Text, or the `{ text }` or `{ value }` that chart libraries wrap it in. Anything else is no label, and no error. */
export function labelAt(props: Props, ...paths: string[]): string {
  const given = pickPath(props, ...paths);
  const label = isRecord(given) ? pick(given, 'text', 'value') : given;
  return typeof label === 'string' || typeof label === 'number' ? String(label) : '';
}

export function captionAt(props: Props): Caption {
  const caption: Caption = {};
  const title = labelAt(props, 'title', 'caption', 'options.plugins.title', 'options.title');
  const description = labelAt(props, 'description', 'subtitle', 'options.plugins.subtitle');
  if (title) caption.title = title;
  if (description) caption.description = description;
  return caption;
}

export const withCaption = ({ title, description }: Caption, markdown: string): string =>
  paragraphs(bold(title), description, markdown);

/** The caption of `meta`, without what the block's own says already. One that is still arriving counts as said. */
export function withoutRepeats(meta: Caption, own: Caption): Caption {
  const isSaid = (name: keyof Caption): boolean => own[name]?.startsWith(String(meta[name])) ?? false;
  return {
    title: isSaid('title') ? undefined : meta.title,
    description: isSaid('description') ? undefined : meta.description,
  };
}
