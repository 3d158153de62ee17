// Types from packages that a user may not have installed. Where one is missing, the directive above its import
// keeps the user's type check from failing. Each is a doc comment, because only those reach the published declarations.
/* eslint-disable @typescript-eslint/ban-ts-comment -- an error is expected only where the package is absent */

/** @ts-ignore */
export type Sdk = typeof import('ai');
/** @ts-ignore */
export type LanguageModel = import('ai').LanguageModel;
/** @ts-ignore */
export type LanguageModelMiddleware = import('ai').LanguageModelMiddleware;
/** @ts-ignore */
export type UIMessage = import('ai').UIMessage;
/** @ts-ignore */
export type ToolSet = import('ai').ToolSet;
/** @ts-ignore */
export type StopCondition<Tools extends ToolSet> = import('ai').StopCondition<Tools>;
/** @ts-ignore */
export type PrepareStep<Tools extends ToolSet> = import('ai').PrepareStepFunction<Tools>;
/** @ts-ignore */
export type StreamTextSettings = Partial<Omit<Parameters<Sdk['streamText']>[0], 'prompt' | 'messages' | 'abortSignal'>>;
/** @ts-ignore */
export type IncomingMessage = import('node:http').IncomingMessage;
/** @ts-ignore */
export type ServerResponse = import('node:http').ServerResponse;
