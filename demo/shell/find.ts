/** An element that the page's markup is sure to have. */
export function find<Found extends Element>(
  selector: string,
  type: new () => Found,
  scope: ParentNode = document,
): Found {
  const element = scope.querySelector(selector);
  if (!(element instanceof type)) throw new Error(`The page has no ${type.name} at "${selector}".`);
  return element;
}

/** The address of a file of the site. The header's first link leads to its root. */
export const siteUrl = (path: string): string => new URL(path, find('.brand', HTMLAnchorElement).href).href;
