// A2UI messages and components, written short.
const CATALOG = 'https://a2ui.org/specification/v0_9/catalogs/basic/catalog.json';

export const create = (more = {}, surfaceId = 's') => ({
  version: 'v0.9',
  createSurface: { surfaceId, catalogId: CATALOG, ...more },
});
export const components = (list, surfaceId = 's') => ({
  version: 'v0.9',
  updateComponents: { surfaceId, components: list },
});
export const data = (path, value, surfaceId = 's') => ({
  version: 'v0.9',
  updateDataModel: { surfaceId, path, value },
});
export const remove = (surfaceId = 's') => ({ version: 'v0.9', deleteSurface: { surfaceId } });

export const call = (name, args) => ({ call: name, args });
export const text = (id, words, more) => ({ id, component: 'Text', text: words, ...more });
export const column = (id, children) => ({ id, component: 'Column', children });
export const field = (id, path, more) => ({ id, component: 'TextField', label: id, value: { path }, ...more });

/** A button and its caption. */
export const button = (id, context, more) => [
  { id, component: 'Button', child: `${id}-caption`, action: { event: { name: id, context } }, ...more },
  text(`${id}-caption`, id),
];

/** The messages of a surface whose root is a column of `children`. Of a list, such as a button, the first is the child. */
export const surface = (children, model, more) => [
  create(more),
  components([
    column(
      'root',
      children.map((child) => [child].flat()[0].id),
    ),
    ...children.flat(),
  ]),
  ...(model ? [data('/', model)] : []),
];

export const lines = (messages) => messages.map((message) => `${JSON.stringify(message)}\n`).join('');
export const linesResponse = (messages) =>
  new Response(lines(messages), { headers: { 'content-type': 'application/jsonl' } });
