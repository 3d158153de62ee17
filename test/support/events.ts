// Answers written as events, for tests that stand behind the protocols.
import fc from 'fast-check';
import { markdownSoup } from './property.js';

/** Each payload is one event. */
export const EVENTS_PROTOCOL = {
  name: 'events',
  detect: () => true,
  createReader: (emit) => (payload) => emit(payload.json),
};

const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const words = fc.oneof(
  fc.constantFrom('One. ', 'Two.', 'Three', '(four)', ' ', '\n', '!', '<think>', 'a</think>', '<thi', '**', '- a\n'),
  fc.constantFrom('[{"c":"alert","p":{"message":"m', '"}}]', '[1]', '`', ''),
  markdownSoup,
);
const partId = fc.constantFrom('a', 'b', 'c');
const kind = fc.constantFrom('text', 'text', 'reasoning');
const providerMetadata = optional(fc.constantFrom('m1', 'm2').map((itemId) => ({ openai: { itemId } })));
const url = fc.constantFrom('https://a.test/', 'https://a.test/#x', 'https://b.test/', 'https://c.test/', '');
const citations = fc.array(fc.record({ source: fc.record({ url }), startIndex: optional(fc.nat(1)) }), {
  maxLength: 2,
});
const tool = (fields) => fc.record({ type: fc.constant('tool'), id: fc.constantFrom('c1', 'c2'), ...fields });
const state = (name) => fc.constant(name);

const event = fc.oneof(
  { weight: 8, arbitrary: fc.record({ type: kind, text: words, id: optional(partId) }) },
  { weight: 3, arbitrary: fc.record({ type: state('part-start'), kind, id: optional(partId), providerMetadata }) },
  {
    weight: 3,
    arbitrary: fc.record({
      type: state('part-end'),
      kind,
      id: optional(partId),
      providerMetadata,
      citations: optional(citations),
    }),
  },
  fc.record({
    type: state('json'),
    text: fc.constantFrom('{"c":"alert","p":{"message":"m"}}', '["Hi",', '{"c":"x"', '}]'),
  }),
  tool({ name: optional(state('f')), inputDelta: fc.constantFrom('{"a":', '"b', '"}', '') }),
  tool({ name: state('g'), state: state('input-available'), input: optional(fc.constant({ x: 1 })) }),
  tool({ state: state('approval-requested'), approvalId: state('p') }),
  tool({ state: state('output-available'), output: optional(fc.constantFrom(1, null)), preliminary: fc.boolean() }),
  tool({ state: fc.constantFrom('output-error', 'output-denied', 'cancelled'), error: optional(state('No')) }),
  {
    weight: 2,
    arbitrary: fc.record({
      type: state('source'),
      url,
      title: optional(state('T')),
      cited: fc.boolean(),
      number: optional(fc.nat(3)),
    }),
  },
  fc.record({
    type: state('file'),
    url: state('https://a.test/f'),
    mediaType: fc.constantFrom('image/png', 'text/csv'),
  }),
  fc.record({
    type: state('data'),
    name: fc.constantFrom('outkit', 'note'),
    id: optional(partId),
    data: fc.constantFrom('Hi', { c: 'stats', p: { items: [1] } }, null),
    transient: fc.boolean(),
  }),
  { weight: 2, arbitrary: fc.record({ type: fc.constantFrom('break', 'step', 'reset-step') }) },
  fc.record({ type: state('finish'), reason: fc.constantFrom('stop', 'length') }),
);

/** Any events in any order, which no well-behaved server would send. */
export const eventSoup = fc.array(event, { maxLength: 24, size: 'max' });
