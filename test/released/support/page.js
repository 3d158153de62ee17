// Runs in the browser. It looks through shadow roots, and knows no class name or inner element of the kit.

/** Every element inside `root`, through open shadow roots, in document order. */
export function descendants(root) {
  const children = [...(root.shadowRoot?.children ?? []), ...root.children];
  return children.flatMap((child) => [child, ...descendants(child)]);
}

export const partsNamed = (root, name) => descendants(root).filter(({ part }) => part.contains(name));

/** Waits until `element` has rendered, and has had two frames to measure itself. */
export async function settle(element) {
  await element.flush();
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  await element.flush();
}

/** Adds an element to the page, and resolves to it once it has rendered. */
export async function add(tag, properties = {}) {
  const element = document.body.appendChild(document.createElement(tag));
  await customElements.whenDefined(tag);
  await settle(Object.assign(element, properties));
  return element;
}

function textsIn(node) {
  if (node instanceof Text) return [node.data];
  // The labels that fit in a chart depend on the machine's fonts. Its data table says the same.
  if (!(node instanceof Element) || node.matches('style, svg, [hidden]')) return [];
  if (getComputedStyle(node).display === 'none') return [];
  const children =
    node instanceof HTMLSlotElement ? node.assignedNodes({ flatten: true }) : (node.shadowRoot ?? node).childNodes;
  return [...children].flatMap(textsIn);
}

export const wordsOf = (element) => textsIn(element).join(' ').replace(/\s+/g, ' ').trim();

/** Opens everything that is folded, so that its words count too. */
export async function unfold(element) {
  for (const inner of descendants(element)) if (inner.localName === 'details') inner.open = true;
  await settle(element);
}

/** Those of `names` that the page's `::part()` rules really reach inside `host`. */
export function reachableParts(host, names) {
  const sheet = new CSSStyleSheet();
  for (const name of names) {
    sheet.insertRule(`@property --is-${name} { syntax: '*'; inherits: false }`);
    sheet.insertRule(`${host.localName}::part(${name}) { --is-${name}: yes }`);
  }
  document.adoptedStyleSheets = [sheet];
  const styles = descendants(host)
    .filter(({ part }) => part.length)
    .map((inner) => getComputedStyle(inner));
  const reached = names.filter((name) => styles.some((style) => style.getPropertyValue(`--is-${name}`)));
  document.adoptedStyleSheets = [];
  return reached;
}

/** Every part name in the DOM inside `host`, whether or not it is exported. */
export const partsIn = (host) => [...new Set(descendants(host).flatMap(({ part }) => [...part]))];

/** A response that sends each payload as a server-sent event. With `staysOpen`, its body never ends. */
export function sse(payloads, { staysOpen = false } = {}) {
  const lines = payloads.map(
    (payload) => `data: ${typeof payload === 'string' ? payload : JSON.stringify(payload)}\n\n`,
  );
  const body = new ReadableStream({
    start(controller) {
      controller.enqueue(new TextEncoder().encode(lines.join('')));
      if (!staysOpen) controller.close();
    },
  });
  return new Response(body, { headers: { 'content-type': 'text/event-stream' } });
}
