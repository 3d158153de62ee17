export function mathElement(name: string, ...children: (Node | string)[]): Element {
  const element = document.createElementNS('http://www.w3.org/1998/Math/MathML', name);
  element.append(...children);
  return element;
}
