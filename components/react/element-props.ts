// The props of a React component that wraps an element. They follow from the element's class, in types and at run time.
import { LitElement } from 'lit';
import type { HTMLAttributes } from 'react';

/** TypeScript sees `readonly` only when it compares two generic functions. */
type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type IsWritable<Host, Name extends keyof Host> = IsSame<Pick<Host, Name>, { -readonly [N in Name]: Host[N] }>;
type IsMethod<Host, Name extends keyof Host> = [Host[Name]] extends [CallableFunction] ? true : false;

type PropertyName<Host> = {
  [Name in keyof Host]-?: [IsWritable<Host, Name>, IsMethod<Host, Name>] extends [true, false] ? Name : never;
}[Exclude<keyof Host, keyof LitElement | 'outerContext'>];

/** One prop for each property that can be assigned. `null` counts as absent. */
export type PropertyProps<Host> = { [Name in keyof Pick<Host, PropertyName<Host>>]?: Host[Name] | null };

/** `Own`, and the HTML attributes whose names it leaves free. */
export type WithAttributes<Host, Own> = Own &
  Omit<HTMLAttributes<Host>, keyof Own | 'children' | 'dangerouslySetInnerHTML'>;

/** The names of the properties that a class adds to `LitElement`, and that can be assigned. */
export function propertyNamesOf({ prototype }: typeof LitElement): Set<string> {
  const names = new Set<string>();
  for (let own = prototype; own !== LitElement.prototype; own = Object.getPrototypeOf(own)) {
    for (const [name, { set }] of Object.entries(Object.getOwnPropertyDescriptors(own))) if (set) names.add(name);
  }
  return names;
}
