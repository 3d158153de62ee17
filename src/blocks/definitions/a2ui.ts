import type { Props } from '../../core/types.js';
import { listAt, textAt } from '../base/coerce.js';
import type { BlockDefinition, BlockDocs, Reply } from '../base/definition.js';

export interface A2uiProps {
  surfaceId?: string;
  /** The A2UI messages of one surface, in order. Some may stand together in inner lists. */
  messages: readonly unknown[];
  /** The surface shows in an earlier answer, which these messages change. */
  showsEarlier?: boolean;
  /** A later answer has changed the surface. */
  changedLater?: boolean;
}

/** What the block has from `src/a2ui`, which loads with its element. */
export const a2uiExtras: {
  toMarkdown?: (props: A2uiProps) => string;
  /** By the `data` of an interaction, which holds nothing but what the standard allows. */
  replies: WeakMap<Props, Reply>;
} = { replies: new WeakMap() };

export const a2uiBlock: BlockDefinition<A2uiProps> = {
  name: 'a2ui',
  tag: 'outkit-a2ui',
  fromProtocolOnly: true,
  changesInPlace: true,
  isSurface: true,
  normalize(props) {
    const messages = listAt(props, 'messages');
    if (!messages.length) return undefined;
    const surfaceId = textAt(props, 'surfaceId');
    return { surfaceId, messages, showsEarlier: !!props.showsEarlier, changedLater: !!props.changedLater };
  },
  toMarkdown: (props) => a2uiExtras.toMarkdown?.(props) ?? '',
  replyTo: ({ data }) => a2uiExtras.replies.get(data),
};

export const a2uiDocs: BlockDocs = {
  props: 'Made by [A2UI](a2ui.md) alone',
  actions: ['action'],
  examples: [
    {
      props: {
        messages: [
          { version: 'v0.9', createSurface: { surfaceId: 'ferry' } },
          {
            version: 'v0.9',
            updateComponents: {
              surfaceId: 'ferry',
              components: [
                { id: 'root', component: 'Card', child: 'all' },
                { id: 'all', component: 'Column', children: ['title', 'name', 'book'] },
                { id: 'title', component: 'Text', variant: 'h3', text: 'Ferry to Texel, 09:30' },
                { id: 'name', component: 'TextField', label: 'Passenger', value: { path: '/name' } },
                {
                  id: 'book',
                  component: 'Button',
                  variant: 'primary',
                  child: 'go',
                  action: { event: { name: 'book' } },
                },
                { id: 'go', component: 'Text', text: 'Book a seat' },
              ],
            },
          },
        ],
      },
    },
  ],
};
