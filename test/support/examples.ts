import { EXAMPLES } from '../../demo/gallery-examples.js';
import { element, listen } from './dom.js';

/** The element of the block `name`, with the props of its example and `more`, and the list of its interactions. */
export async function example(name, more) {
  const { props } = EXAMPLES.find(({ title }) => title === name).block;
  const made = await element(`outkit-${name}`, { ...props, ...more });
  return [made, listen(made)];
}
