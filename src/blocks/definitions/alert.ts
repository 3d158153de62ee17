import { choiceOf, pick, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { bold, paragraphs } from '../base/markdown-form.js';
import { enumOf, objectOf, STRING } from '../base/schema.js';
import { levelIn, titleLine } from '../base/section.js';

const VARIANTS = ['info', 'tip', 'success', 'warning', 'error'] as const;
/** The kinds of alert, each with its own colour and icon. */
export type AlertVariant = (typeof VARIANTS)[number];

/** The props of an `alert` block. */
export interface AlertProps {
  variant: AlertVariant;
  title: string;
  /** Markdown. */
  message: string;
  /** Makes the title a heading of this level. */
  level?: number;
}

export const alertBlock: BlockDefinition<AlertProps> = {
  name: 'alert',
  tag: 'outkit-alert',
  description: 'one point that must not be missed',
  schema: objectOf({ variant: enumOf(VARIANTS), message: STRING }, { title: STRING }),
  normalize(props) {
    const title = textAt(props, 'title', 'heading');
    const message = textAt(props, 'message', 'text', 'content', 'description', 'body');
    const variant = choiceOf(pick(props, 'variant', 'type', 'severity', 'level'), VARIANTS, {
      hint: 'tip',
      warn: 'warning',
      caution: 'warning',
      important: 'warning',
      danger: 'error',
      critical: 'error',
      destructive: 'error',
    });
    return title || message ? { variant, title, message, ...levelIn(props) } : undefined;
  },
  toMarkdown({ variant, title, message, level }) {
    if (level) return paragraphs(titleLine(title, level), message);
    const tag = variant === 'info' ? 'note' : variant;
    const body = paragraphs(title.toLowerCase() === tag ? '' : bold(title), message);
    return `[!${tag.toUpperCase()}]\n${body}`.replace(/^/gm, '> ');
  },
};

export const alertDocs: BlockDocs = {
  props: '`variant` (`info`, `tip`, `success`, `warning`, `error`), `title`, `message`, `level`',
  examples: [{ props: { variant: 'warning', title: 'Back up first', message: 'The migration **cannot be undone**.' } }],
};
