import { choiceOf, itemsOf, listAt, numberAt, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs } from '../base/definition.js';
import { labelled } from '../base/markdown-form.js';
import { arrayOf, enumOf, NUMBER, objectOf, STRING } from '../base/schema.js';

const STATUSES = ['pending', 'current', 'done', 'error'] as const;
export type StepStatus = (typeof STATUSES)[number];

export interface Step {
  title: string;
  /** Markdown. */
  content: string;
  status?: StepStatus;
}

export interface StepsProps {
  items: Step[];
  /** The first step's number. */
  start: number;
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
  if (!title && !content) return undefined;
  return item.status ? { title, content, status } : { title, content };
});

export const stepsBlock: BlockDefinition<StepsProps> = {
  name: 'steps',
  tag: 'outkit-steps',
  description: 'a procedure in order',
  schema: objectOf(
    { items: arrayOf(objectOf({ title: STRING }, { content: STRING, status: enumOf(STATUSES) })) },
    { start: NUMBER },
  ),
  skeleton: 'list',
  normalize(props) {
    const items = normalizeItems(listAt(props, 'items', 'steps'));
    return items.length ? { items, start: Math.trunc(numberAt(props, 'start') ?? 1) } : undefined;
  },
  toMarkdown: ({ items, start }) =>
    items
      .map(({ title, content, status }, index) =>
        labelled(`${start + index}.`, status ? `${title} (${status})` : title, content),
      )
      .join('\n'),
};

export const stepsDocs: BlockDocs = {
  props: '`items: { title, content, status }[]`, `start`; a status is `pending`, `current`, `done` or `error`',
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
