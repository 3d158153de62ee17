import { markdownOf } from '../texts.js';

/** A conversation of `count` messages. */
export function messagesOf(count) {
  const answer = markdownOf('mixed', 1000);
  return Array.from({ length: count }, (_, index) => ({
    id: `m${index}`,
    role: index % 2 ? 'assistant' : 'user',
    parts: [{ type: 'text', text: index % 2 ? answer : 'Tell me more.' }],
  }));
}

const CATALOG = 'https://a2ui.org/specification/v0_9/catalogs/basic/catalog.json';

/** The A2UI messages of a list that gains `count` rows, one in each update of its data. */
export function surfaceUpdatesOf(count) {
  const message = (kind, body) => ({ version: 'v0.9', [kind]: { surfaceId: 'a', ...body } });
  const components = [
    { id: 'root', component: 'Column', children: { path: '/rows', componentId: 'row' } },
    { id: 'row', component: 'Text', text: { path: 'name' } },
  ];
  const update = (_, index) => message('updateDataModel', { path: `/rows/${index}`, value: { name: `Row ${index}` } });
  return [
    message('createSurface', { catalogId: CATALOG }),
    message('updateComponents', { components }),
    ...Array.from({ length: count }, update),
  ];
}
