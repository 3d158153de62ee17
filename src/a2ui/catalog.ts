// The 18 components of the basic catalogue: from what an agent wrote to what shows.
import type { Props } from '../core/values.js';
import { asRecord, asRecords, asText } from '../data/as-type.js';
import type { Evaluator } from './evaluator.js';
import { numberOf } from './functions.js';
import { failedCheckOf, inputOf, type Input, type OwnValue } from './inputs.js';
import type { Path } from './path.js';

const TEXT_VARIANTS = ['body', 'caption', 'h1', 'h2', 'h3', 'h4', 'h5'] as const;
const IMAGE_VARIANTS = ['mediumFeature', 'icon', 'avatar', 'smallFeature', 'largeFeature', 'header'] as const;
/** The catalogue's default is `fill`, which distorts a picture whose size the agent cannot know. */
const FITS = ['cover', 'contain', 'fill', 'none', 'scaleDown'] as const;
const JUSTIFIES = ['start', 'center', 'end', 'spaceAround', 'spaceBetween', 'spaceEvenly', 'stretch'] as const;
const ALIGNS = ['stretch', 'start', 'center', 'end'] as const;
const BUTTON_VARIANTS = ['default', 'primary', 'borderless'] as const;

type OneOf<Choices extends readonly string[]> = Choices[number];

export type Content =
  | { type: 'Text'; text: string; variant: OneOf<typeof TEXT_VARIANTS> }
  | { type: 'Image'; url: string; description: string; fit: OneOf<typeof FITS>; variant: OneOf<typeof IMAGE_VARIANTS> }
  | { type: 'Video' | 'AudioPlayer'; url: string; description: string }
  | { type: 'Icon'; name: string; svgPath: string }
  | {
      type: 'Row' | 'Column' | 'List';
      isAcross: boolean;
      justify: OneOf<typeof JUSTIFIES>;
      align: OneOf<typeof ALIGNS>;
    }
  | { type: 'Card' }
  | { type: 'Modal' }
  | { type: 'Tabs'; titles: string[] }
  | { type: 'Divider'; isVertical: boolean }
  | { type: 'Button'; variant: OneOf<typeof BUTTON_VARIANTS>; action: Props; failedCheck?: string }
  | Input
  /** A component of another catalogue. Its words and its children still show. */
  | { type: 'Unknown'; title: string; text: string };

export type ContentOf<Type extends Content['type']> = Content & { type: Type };

/** A list of ids, or one id that is repeated for each of the `count` items at `path`. */
export type Children = string[] | { id: string; path: Path; count: number };

export interface Shown {
  content: Content;
  children: Children;
  /** Its share of a row or a column. */
  weight?: number;
  /** For screen readers. */
  label: string;
  description: string;
}

const oneOf = <Choice extends string>(value: unknown, choices: readonly [Choice, ...Choice[]]): Choice =>
  choices.find((choice) => choice === value) ?? choices[0];

function iconOf({ name }: Props, values: Evaluator): Content {
  const value = values.attempt(() => values.value(name));
  return { type: 'Icon', name: values.textOf(asText(value)), svgPath: values.text(asRecord(value).svgPath) };
}

function unknownOf({ title, label, text, description, value }: Props, values: Evaluator): Content {
  const named = label ? [values.text(label), values.text(value)].filter(Boolean).join(': ') : '';
  return { type: 'Unknown', title: values.text(title), text: values.text(text ?? description) || named };
}

function contentOf(component: Props, values: Evaluator, own?: OwnValue): Content {
  const { component: type, variant, url, description } = component;
  switch (type) {
    case 'Text':
      return { type, text: values.text(component.text), variant: oneOf(variant, TEXT_VARIANTS) };
    case 'Image': {
      const look = { fit: oneOf(component.fit, FITS), variant: oneOf(variant, IMAGE_VARIANTS) };
      return { type, url: values.text(url), description: values.text(description), ...look };
    }
    case 'Video':
    case 'AudioPlayer':
      return { type, url: values.text(url), description: values.text(description) };
    case 'Icon':
      return iconOf(component, values);
    case 'Row':
    case 'Column':
    case 'List': {
      const isAcross = type === 'Row' || (type === 'List' && component.direction === 'horizontal');
      return { type, isAcross, justify: oneOf(component.justify, JUSTIFIES), align: oneOf(component.align, ALIGNS) };
    }
    case 'Card':
    case 'Modal':
      return { type };
    case 'Tabs':
      return { type, titles: asRecords(component.tabs).map(({ title }) => values.text(title)) };
    case 'Divider':
      return { type, isVertical: component.axis === 'vertical' };
    case 'Button': {
      const failedCheck = failedCheckOf(component, values);
      return { type, variant: oneOf(variant, BUTTON_VARIANTS), action: asRecord(component.action), failedCheck };
    }
    default:
      return inputOf(component, values, own) ?? unknownOf(component, values);
  }
}

function childrenOf({ component: type, children, child, tabs, trigger, content }: Props, values: Evaluator): Children {
  if (type === 'Tabs') return asRecords(tabs).map((tab) => asText(tab.child));
  if (type === 'Modal') return [asText(trigger), asText(content)];
  if (Array.isArray(children)) {
    values.spend(children.length);
    return children.map(asText);
  }
  const path = values.attempt(() => values.bindingOf(children));
  if (!path) return child === undefined ? [] : [asText(child)];
  const items = values.value(children);
  return { id: asText(asRecord(children).componentId), path, count: Array.isArray(items) ? items.length : 0 };
}

/** `own` is what the reader has entered, where the component is an input that is bound to no path. */
export function show(component: Props, values: Evaluator, own?: OwnValue): Shown {
  const { label, description } = asRecord(component.accessibility);
  return {
    content: contentOf(component, values, own),
    children: childrenOf(component, values),
    weight: numberOf(component.weight),
    label: values.text(label),
    description: values.text(description),
  };
}
