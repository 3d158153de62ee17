// A scripted agent that sells ferry seats through an A2UI surface. Every figure in it is made up.
import type { OutkitChat } from '../components/chat/chat.ts';

const CATALOG = 'https://a2ui.org/specification/v0_9/catalogs/basic/catalog.json';
const PAUSE_MS = 220;
const surfaceId = 'ferry';

const message = (type: string, body: object): object => ({ version: 'v0.9', [type]: { surfaceId, ...body } });
const draw = (...components: object[]): object => message('updateComponents', { components });
const text = (id: string, words: unknown, variant?: string): object => ({
  id,
  component: 'Text',
  text: words,
  variant,
});
const format = (value: string): object => ({ call: 'formatString', args: { value } });
const button = (id: string, caption: unknown, event: object, more?: object): object[] => [
  { id, component: 'Button', child: `${id}-caption`, action: { event }, ...more },
  text(`${id}-caption`, caption),
];

const HEAD = [
  { id: 'root', component: 'Card', child: 'all' },
  { id: 'head', component: 'Row', children: ['pin', 'route'], align: 'center' },
  { id: 'pin', component: 'Icon', name: 'locationOn' },
  text('route', 'Den Helder to Texel', 'h3'),
];

const FORM = draw({ id: 'all', component: 'Column', children: ['head', 'sailing', 'seats', 'name', 'book'] });

const OFFER = [
  { text: 'There are three sailings tomorrow. Choose one, and I will hold your seats.' },
  message('createSurface', { catalogId: CATALOG }),
  message('updateDataModel', { value: { sailing: ['09:30'], seats: 2, name: '' } }),
  draw(...HEAD),
  FORM,
  draw({
    id: 'sailing',
    component: 'ChoicePicker',
    label: 'Sailing',
    displayStyle: 'chips',
    options: ['09:30', '12:30', '17:00'].map((time) => ({ label: time, value: time })),
    value: { path: '/sailing' },
  }),
  draw({ id: 'seats', component: 'Slider', label: 'Seats', min: 1, max: 8, value: { path: '/seats' } }),
  draw({ id: 'name', component: 'TextField', label: 'Name on the ticket', value: { path: '/name' } }),
  draw(
    ...button(
      'book',
      format("Book ${/seats} ${pluralize(value: ${/seats}, one: 'seat', other: 'seats')}"),
      { name: 'book', context: { name: { path: '/name' }, sailing: { path: '/sailing' } } },
      {
        variant: 'primary',
        checks: [
          { condition: { call: 'required', args: { value: { path: '/name' } } }, message: 'Enter a name first.' },
        ],
      },
    ),
  ),
];

const TICKET = [
  draw(
    { id: 'all', component: 'Column', children: ['head', 'line', 'ticket', 'change'] },
    { id: 'line', component: 'Divider' },
    { id: 'ticket', component: 'Column', children: ['tick', 'time', 'holder'], align: 'center' },
    { id: 'tick', component: 'Icon', name: 'check' },
    text('time', format('Tomorrow at ${/sailing/0}'), 'h2'),
    text(
      'holder',
      format("${/seats} ${pluralize(value: ${/seats}, one: 'seat', other: 'seats')} for ${/name}"),
      'caption',
    ),
    ...button('change', 'Change the booking', { name: 'change' }),
  ),
  { text: 'Your seats are booked. Be at the pier ten minutes early.' },
];

const ANSWERS: Record<string, object[]> = { book: TICKET, change: [FORM, { text: 'What would you like to change?' }] };

async function* slowly(events: object[]): AsyncGenerator<object> {
  for (const event of events) {
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    yield event;
  }
}

/** Answers an action by changing the surface, and anything else with a new one. */
export const ferryAgent: OutkitChat['request'] = ({ messages }) => {
  const action = messages.at(-1)?.parts.find(({ type }) => type === 'data-a2ui-action');
  return slowly(ANSWERS[Object(action?.data).action?.name] ?? OFFER);
};
