// The five components that take a value, and their checks.
import { isEqual, type Props } from '../core/values.js';
import { asRecords } from '../data/as-type.js';
import type { Evaluator } from './evaluator.js';
import { numberOf } from './functions.js';
import type { Path } from './path.js';

/** An option is a few elements, which cost about as much as this many characters of text. */
const OPTION_WORK = 100;
const FIELD_VARIANTS = ['shortText', 'longText', 'number', 'obscured'] as const;

export interface Option {
  label: string;
  value: string;
}

export type Input = {
  label: string;
  /** Where its value is in the data model, if it is bound. */
  path?: Path;
  /** The message of the first check that fails. It is empty where the agent gave none. */
  failedCheck?: string;
} & (
  | { type: 'TextField'; value: string; variant: (typeof FIELD_VARIANTS)[number] }
  | { type: 'CheckBox'; value: boolean }
  | {
      type: 'ChoicePicker';
      value: string[];
      options: Option[];
      isMultiple: boolean;
      isChips: boolean;
      hasFilter: boolean;
    }
  | { type: 'Slider'; value: number; min: number; max: number }
  | { type: 'DateTimeInput'; value: string; hasDate: boolean; hasTime: boolean; min: string; max: string }
);

/** What the reader has entered in an input with no binding. It holds until the agent gives another value than `over`. */
export interface OwnValue {
  value: unknown;
  over: unknown;
}

/** A check that cannot be worked out is reported and passes, because the reader could never satisfy it. */
export function failedCheckOf({ checks }: Props, values: Evaluator): string | undefined {
  const fails = (check: Props): boolean =>
    values.attempt(() => !values.value('condition' in check ? check.condition : check)) ?? false;
  const failed = asRecords(checks).find(fails);
  return failed && values.text(failed.message);
}

function failedPatternOf({ validationRegexp: pattern }: Props, value: string, values: Evaluator): string | undefined {
  if (!pattern || !value) return undefined;
  return failedCheckOf({ checks: [{ call: 'regex', args: { value, pattern } }] }, values);
}

function optionsOf({ options }: Props, values: Evaluator): Option[] {
  const list = values.attempt(() => values.value(options));
  if (!Array.isArray(list)) return [];
  values.spend(list.length * OPTION_WORK);
  return asRecords(list).map(({ label, value }) => ({
    label: values.textOf(label ?? value),
    value: values.textOf(value ?? label),
  }));
}

function chosenOf(value: unknown, values: Evaluator): string[] {
  const list = Array.isArray(value) ? value : [value];
  values.spend(list.length);
  return list.map((item) => values.textOf(item)).filter(Boolean);
}

const INPUT_TYPES = ['TextField', 'CheckBox', 'ChoicePicker', 'Slider', 'DateTimeInput'] as const;

export function inputOf(component: Props, values: Evaluator, own?: OwnValue): Input | undefined {
  const type = INPUT_TYPES.find((name) => name === component.component);
  if (!type) return undefined;
  const { variant, min, max, enableDate, enableTime } = component;
  const path = values.attempt(() => values.bindingOf(component.value));
  const hasOwn = own && !path && isEqual(own.over, component.value);
  const value = hasOwn ? own.value : values.attempt(() => values.value(component.value));
  const shared = { label: values.text(component.label), path, failedCheck: failedCheckOf(component, values) };
  switch (type) {
    case 'TextField': {
      const text = values.textOf(value);
      const failedCheck = shared.failedCheck ?? failedPatternOf(component, text, values);
      const known = FIELD_VARIANTS.find((name) => name === variant);
      return { ...shared, type, value: text, variant: known ?? 'shortText', failedCheck };
    }
    case 'CheckBox':
      return { ...shared, type, value: value === true || value === 'true' };
    case 'ChoicePicker':
      return {
        ...shared,
        type,
        value: chosenOf(value, values),
        options: optionsOf(component, values),
        isMultiple: variant === 'multipleSelection',
        isChips: component.displayStyle === 'chips',
        hasFilter: component.filterable === true,
      };
    case 'Slider': {
      const least = numberOf(values.text(min)) ?? 0;
      return { ...shared, type, value: numberOf(value) ?? least, min: least, max: numberOf(values.text(max)) ?? 100 };
    }
    case 'DateTimeInput': {
      // With neither flag there would be nothing to choose.
      const parts = { hasDate: !!enableDate || !enableTime, hasTime: !!enableTime || !enableDate };
      return { ...shared, ...parts, type, value: values.textOf(value), min: values.text(min), max: values.text(max) };
    }
  }
}
