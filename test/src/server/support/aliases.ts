import { register } from 'node:module';

const HOOKS = `
let aliases, home;
export function initialize(data) {
  ({ aliases, home } = data);
}
export function resolve(name, context, next) {
  if (!Object.hasOwn(aliases, name) || context.parentURL.includes('/node_modules/')) return next(name, context);
  return next(aliases[name], { ...context, parentURL: home });
}`;

/** From now on, this process imports each name as its alias, resolved from `home`. */
export function alias(aliases, home = import.meta.url) {
  register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, { data: { aliases, home } });
}

export const FROM_SOURCE = {
  'outkit-elements/server': new URL('../../../../src/server/index.ts', import.meta.url).href,
  'outkit-elements/catalog': new URL('../../../../src/blocks/index.ts', import.meta.url).href,
};
