// Runs in the browser.
import { add } from '../support/page.js';

/** One of these changes a property of any type. */
const SAMPLE_VALUES = ['[7]', 'false'];

/**
 * Those of the released attributes and members that the element has.
 * An attribute counts if it is observed and setting it changes its property.
 */
export async function workingNames(tag, { attributes, members }) {
  const element = await add(tag);
  element.remove();
  const reachesProperty = (attribute) =>
    SAMPLE_VALUES.some((value) => {
      const fresh = document.createElement(tag);
      const before = JSON.stringify(fresh[attributes[attribute]]);
      fresh.setAttribute(attribute, value);
      return JSON.stringify(fresh[attributes[attribute]]) !== before;
    });
  const observed = Object.keys(attributes).filter((name) => element.constructor.observedAttributes.includes(name));
  return { attributes: observed.filter(reachesProperty), members: members.filter((name) => name in element) };
}
