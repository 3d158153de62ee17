/** The value of the nearest `lang` attribute, across shadow roots, or the empty string where there is none. */
export function languageAt(element: Element): string {
  const language = element.closest('[lang]')?.getAttribute('lang');
  if (typeof language === 'string') return language;
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? languageAt(root.host) : '';
}
