// Checks HTML and CSS against what the built kit offers. A browser parses both, but runs and requests nothing.
import { existsSync, readFileSync } from 'node:fs';
import type { Page } from 'playwright';

const DECLARATIONS = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8')).modules.flatMap(
  ({ declarations }) => declarations,
);
const ELEMENTS = new Map(DECLARATIONS.filter(({ tagName }) => tagName).map((element) => [element.tagName, element]));
const namesOf = (list: string): string[] => DECLARATIONS.flatMap((each) => each[list] ?? []).map(({ name }) => name);

const GLOBAL_ATTRIBUTES = ['id', 'class', 'style', 'lang', 'dir', 'slot', 'hidden'];
const INSTALLED_PACKAGE = /^.*node_modules\/outkit-elements\//;

function faultOfAttribute(element, name: string, value: string): string | undefined {
  if (GLOBAL_ATTRIBUTES.includes(name)) return undefined;
  const attribute = element.attributes?.find((each) => each.name === name);
  if (!attribute) return `<${element.tagName}> has no attribute "${name}".`;
  const type = attribute.type?.text ?? '';
  const isChoice = /^'[^']*'( \| '[^']*')+$/.test(type);
  if (isChoice && !type.includes(`'${value}'`)) return `"${name}" takes ${type}, and not "${value}".`;
  try {
    if (/^\s*[[{]/.test(value)) JSON.parse(value);
    return undefined;
  } catch {
    return `"${name}" does not hold valid JSON.`;
  }
}

function* faultsOfTag({ tag, parent, attributes }): Generator<string | undefined> {
  const { slot, src } = attributes;
  if (slot && ELEMENTS.has(parent) && !ELEMENTS.get(parent).slots?.some(({ name }) => name === slot)) {
    yield `<${parent}> has no slot "${slot}".`;
  }
  if (INSTALLED_PACKAGE.test(src) && !existsSync(src.replace(INSTALLED_PACKAGE, '')))
    yield `The package has no ${src}.`;
  if (!tag.startsWith('outkit-')) return;
  if (!ELEMENTS.has(tag)) return yield `There is no element <${tag}>.`;
  for (const [name, value] of Object.entries<string>(attributes))
    yield faultOfAttribute(ELEMENTS.get(tag), name, value);
}

export async function faultsOfHtml(page: Page, html: string): Promise<string[]> {
  const tags = await page.evaluate(
    (text) =>
      Array.from(new DOMParser().parseFromString(text, 'text/html').querySelectorAll('*'), (element) => ({
        tag: element.localName,
        parent: element.parentElement?.localName,
        attributes: Object.fromEntries(Array.from(element.attributes, ({ name, value }) => [name, value])),
      })),
    html,
  );
  return tags.flatMap((tag) => [...faultsOfTag(tag)]).filter(Boolean);
}

export async function faultsOfCss(page: Page, css: string): Promise<string[]> {
  const parsed = await page.evaluate(async (text) => {
    const { cssRules } = await new CSSStyleSheet().replace(text);
    return Array.from(cssRules, ({ cssText }) => cssText).join();
  }, css);
  const unknown = (pattern: RegExp, known: string[]): string[] =>
    Array.from(css.matchAll(pattern), ([, name]) => name).filter((name) => !known.includes(name));
  const properties = Array.from(css.matchAll(/^ +([\w-]+): /gm), ([, name]) => name);
  return [
    ...properties.filter((name) => !parsed.includes(`${name}:`)).map((name) => `The browser drops "${name}".`),
    ...unknown(/(--outkit-[\w-]+?)(?:-dark)?(?![\w-])/g, namesOf('cssProperties')).map(
      (name) => `There is no token ${name}.`,
    ),
    ...unknown(/::part\(([\w-]+)\)/g, namesOf('cssParts')).map((name) => `There is no part "${name}".`),
  ];
}
