import { escapeInline } from '../../markdown/escapes.js';
import { textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { link } from '../base/markdown-form.js';

/** The props of a `file` block. */
export interface FileProps {
  url: string;
  name: string;
  mediaType: string;
}

/** A file that came with the answer. A model has none to offer, so it has no description. */
export const fileBlock: BlockDefinition<FileProps> = {
  name: 'file',
  tag: 'outkit-file',
  normalize(props) {
    const url = textAt(props, 'url', 'href');
    return url ? { url, name: textAt(props, 'name', 'filename'), mediaType: textAt(props, 'mediaType') } : undefined;
  },
  toMarkdown({ url, name, mediaType }) {
    const label = escapeInline(name || mediaType);
    return url.startsWith('data:') ? label : link(label, url);
  },
};

export const fileDocs: BlockDocs = {
  props: '`url`, `name`, `mediaType`',
  actions: ['download'],
  examples: [{ props: { url: 'data:text/csv,city%2Crent', name: 'rents.csv', mediaType: 'text/csv' } }],
};
