import type { Sdk } from './optional-types.js';

/** Loads the AI SDK on first use. The `try` also tells bundlers that the package may be absent. */
export async function loadSdk(): Promise<Sdk> {
  try {
    return await import('ai');
  } catch (cause) {
    throw new Error('This handler needs the AI SDK, version 6 or 7. Run "npm install ai".', { cause });
  }
}

/** Version 6 takes `toolApproval` without complaint, and then runs the tool. Only version 7 has this export. */
export const knowsToolApproval = (sdk: Sdk): boolean => 'toUIMessageStream' in sdk;
