import type { ContentBlock } from '../../core/types.js';
import { choiceOf, itemsOf, listAt, numberAt, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { labelled, paragraphs } from '../base/markdown-form.js';
import { arrayOf, enumOf, NUMBER, objectOf, STRING } from '../base/schema.js';
import { blocksIn, levelIn, markedTitle, titleLine } from '../base/section.js';

const STATUSES = ['pending', 'current', 'done', 'error'] as const;
/** How far a step has got. */
export type StepStatus = (typeof STATUSES)[number];

/** One step of a `steps` block. */
export interface Step {
  title: string;
  /** Markdown. */
  content: string;
  status?: StepStatus;
  /** What the step calls itself, such as "Step 1". */
  marker?: string;
  /** Shown below `content`. */
  blocks?: ContentBlock[];
}

/** The props of a `steps` block. */
export interface StepsProps {
  items: Step[];
  /** The first step's number. */
  start: number;
  /** Makes each title a heading of this level. */
  level?: number;
}

const normalizeItems = itemsOf<Step>('title', (item) => {
  const title = textAt(item, 'title', 'label', 'name');
  const content = textAt(item, 'content', 'description', 'text', 'body');
  const status = choiceOf(item.status, STATUSES, {
    complete: 'done',
    completed: 'done',
    active: 'current',
    'in-progress': 'current',
    in_progress: 'current',
    failed: 'error',
  });
  const step: Step = { title, content, ...blocksIn(item) };
  if (item.status) step.status = status;
  if (typeof item.marker === 'string' && item.marker) step.marker = item.marker;
  return title || content || step.marker || step.blocks?.length ? step : undefined;
});

function titleOf({ marker, title, status }: Step): string {
  return markedTitle(marker, status ? `${title} (${status})` : title);
}

export const stepsBlock: BlockDefinition<StepsProps> = {
  name: 'steps',
  tag: 'outkit-steps',
  description: 'a procedure in order',
  schema: objectOf(
    { items: arrayOf(objectOf({ title: STRING }, { content: STRING, status: enumOf(STATUSES) })) },
    { start: NUMBER },
  ),
  skeleton: 'list',
  readsAsText: true,
  normalize(props) {
    const items = normalizeItems(listAt(props, 'items', 'steps'));
    return items.length ? { items, start: Math.trunc(numberAt(props, 'start') ?? 1), ...levelIn(props) } : undefined;
  },
  toMarkdown({ items, start, level }, nested) {
    const bodyOf = ({ content, blocks = [] }: Step): string => paragraphs(content, nested(blocks));
    if (level || items.every(({ marker }) => marker)) {
      return paragraphs(...items.flatMap((step) => [titleLine(titleOf(step), level), bodyOf(step)]));
    }
    return items.map((step, index) => labelled(`${start + index}.`, titleOf(step), bodyOf(step))).join('\n');
  },
};

export const stepsDocs: BlockDocs = {
  props:
    '`items: { title, content, status, marker, blocks }[]`, `start`, `level`; a status is `pending`, `current`, `done` or `error`',
  examples: [
    {
      props: {
        items: [
          { title: 'Create a project', content: 'Pick a name and a region.', status: 'done' },
          { title: 'Connect a repository', content: 'Only read access is needed.', status: 'current' },
          { title: 'Deploy', content: 'Run `deploy --prod`.', status: 'pending' },
        ],
      },
    },
  ],
};
