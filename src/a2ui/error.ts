/** A fault in what an agent sent. It spoils one message or one value, and the rest of the surface goes on. */
export class A2uiError extends Error {}

/** A surface asks for more than `limits.ts` allows. */
export class OverLimitError extends Error {}
