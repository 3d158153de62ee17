// Typings of the elements' tags for JSX, Vue and Svelte, from the manifest.
import { elementsOf, propertiesOf } from './manifest.js';

const fromTypes = (module) => `import('${module.replace(/^dist/, '..')}')`;
const classOf = ({ path, name }) => `${fromTypes(path)}.${name}`;
const eventOf = ({ name }) => `${fromTypes('dist/components/base/events.js')}.OutkitEventMap['${name}']`;
const pascalCase = (name) => name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase());

const entry = (name, type, description) =>
  `${description ? `/** ${description.replaceAll('\n', ' ')} */\n` : ''}'${name}'?: ${type};`;

/** Indexing the class would give an accessor the type of its getter, so the type is restated. */
function propertyType({ type: { text, references = [] } }) {
  const qualified = references.reduceRight(
    (rest, { start, module }) => `${rest.slice(0, start)}${fromTypes(module)}.${rest.slice(start)}`,
    text,
  );
  return text.endsWith('| undefined') ? qualified : `(${qualified}) | undefined`;
}

/** An attribute holds a string, which may spell a number or one of a choice of words. */
function attributeType({ type: { text } }) {
  if (text === 'number') return 'number | `${number}`';
  return text === 'boolean' || text.startsWith("'") ? text : 'string';
}

function propsInterface(element) {
  const properties = propertiesOf(element)
    .filter(({ readonly }) => !readonly)
    .map((property) => entry(property.name, propertyType(property), property.description));
  const attributes = element.attributes
    .filter(({ name }) => name.includes('-'))
    .map((attribute) => entry(attribute.name, `${attributeType(attribute)} | undefined`, attribute.description));
  return `export interface ${element.name}Props {\n${[...properties, ...attributes].join('\n')}\n}`;
}

/** `spellings` gives the names under which a framework binds an event. */
function listeners({ events = [] }, spellings) {
  const entries = events.flatMap((event) =>
    spellings(event.name).map((name) => entry(name, `(event: ${eventOf(event)}) => void`, event.description)),
  );
  return `{\n${entries.join('\n')}\n}`;
}

/** One member for each tag, of the type that `typeOf` makes from its class, props and listeners. */
function tags(elements, spellings, typeOf) {
  return elements
    .map((element) => {
      const props = `Elements.${element.name}Props & ${listeners(element, spellings)}`;
      const summary = element.description?.replaceAll('\n', ' ') ?? '';
      return `/** ${summary} */\n'${element.tagName}': ${typeOf}<${classOf(element)}, ${props}>;`;
    })
    .join('\n');
}

const jsx = (elements) => `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type * as Elements from './elements.js';

type Tag<Element, Props> = Omit<DetailedHTMLProps<HTMLAttributes<Element>, Element>, keyof Props> & Props;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      ${tags(elements, (name) => [`on${name}`], 'Tag')}
    }
  }
}`;

const vue = (elements) => `import type { HTMLAttributes, PublicProps } from 'vue';
import type * as Elements from './elements.js';

type Tag<Element, Props> = new () => Element & { $props: Omit<HTMLAttributes, keyof Props> & PublicProps & Props };

declare module 'vue' {
  interface HTMLAttributes {
    /** Puts this element in a slot of the custom element around it. */
    slot?: string | undefined;
  }

  interface GlobalComponents {
    ${tags(elements, (name) => [`on${pascalCase(name)}`], 'Tag')}
  }
}`;

const svelte = (elements) => `import type { HTMLAttributes } from 'svelte/elements';
import type * as Elements from './elements.js';

type Tag<Element extends EventTarget, Props> = Omit<HTMLAttributes<Element>, keyof Props> & Props;

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    ${tags(elements, (name) => [`on${name}`, `on:${name}`], 'Tag')}
  }
}`;

/** The text of each declaration file of `dist/types`, by its name. */
export function createTypings(manifest) {
  const elements = elementsOf(manifest);
  return {
    elements: elements.map(propsInterface).join('\n\n'),
    jsx: jsx(elements),
    vue: vue(elements),
    svelte: svelte(elements),
  };
}
