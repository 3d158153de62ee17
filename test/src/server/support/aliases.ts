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

/** From now on, this process imports each name as its alias, resolved from this folder. */
export function alias(aliases) {
  register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, { data: { aliases, home: import.meta.url } });
}

export const AI_7 = { ai: 'ai7', '@ai-sdk/openai-compatible': 'openai-compatible7' };

export const FROM_SOURCE = {
  'outkit-elements/server': '../../../../src/server/index.ts',
  'outkit-elements/catalog': '../../../../src/blocks/index.ts',
};
